@echo off
rem Opens the editor, on the folder that was dropped on this file if there is one.
setlocal DisableDelayedExpansion
title Pilebook
set "LAUNCHER=%~dp0pilebook.cmd"
set "STATUS=3"
set "FAULT=not_unzipped"
if not exist "%LAUNCHER%" goto explain

echo Starting Pilebook...
rem As an argument of call, a folder would lose its percent signs and carets.
set PILEBOOK_DROPPED=%*
call "%LAUNCHER%" edit
set "STATUS=%errorlevel%"
if "%STATUS%"=="0" exit /b 0
if "%STATUS%"=="130" exit /b 130
set "FAULT=failed"
if "%STATUS%"=="2" set "FAULT=refused"

:explain
rem Bundle.java writes this file in code page 949, which Korean Windows shows as it is.
chcp 949 >nul 2>&1
echo.
goto %FAULT%

:not_unzipped
echo 먼저 압축을 푸십시오. zip 파일을 오른쪽 클릭하여 [압축 풀기]를 고른 뒤, 풀린 폴더에서 다시 실행하십시오.
echo Unzip first: right-click the zip file, choose Extract All, and start again from the new folder.
goto wait

:refused
echo 편집기를 열지 못했습니다. 위의 메시지를 확인하십시오.
echo The editor could not be opened. See the message above.
goto wait

:failed
echo Pilebook을 실행하지 못했습니다. Java가 함께 든 Windows용 번들을 C:\Pilebook처럼 영문 경로에 다시 풀어 보십시오.
echo 도움말: docs\install.ko.md
echo Pilebook could not run. Unzip the Windows bundle, which brings its own Java, to a plain path such as C:\Pilebook.
echo Help: docs\install.md

:wait
echo.
pause
exit /b %STATUS%
