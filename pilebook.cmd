@echo off
rem Runs Pilebook from any folder. In a checkout, it first builds the jar if that is missing or stale.
setlocal DisableDelayedExpansion
set "PILEBOOK_HOME=%~dp0"

set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%PILEBOOK_HOME%runtime\bin\java.exe" set "JAVA=%PILEBOOK_HOME%runtime\bin\java.exe"
if not defined JAVA goto no_java

set "JAR=%PILEBOOK_HOME%lib\pilebook.jar"
set "CACHE=%LOCALAPPDATA%\pilebook"
if not exist "%PILEBOOK_HOME%pom.xml" goto run

set "JAR=%PILEBOOK_HOME%target\pilebook.jar"
set "CACHE=%PILEBOOK_HOME%target"
if not exist "%JAR%" goto build
powershell -NoProfile -NonInteractive -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; Set-Location -LiteralPath $env:PILEBOOK_HOME; if (@(Get-Item pom.xml, src\main, templates) + @(Get-ChildItem src\main, templates -Recurse) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo pilebook: building the program... 1>&2
pushd "%PILEBOOK_HOME%"
if exist target\classes rmdir /s /q target\classes
call mvn --batch-mode --quiet -Dquick "-Dassembly.skipAssembly=true" package 1>&2
set "FAILED=%errorlevel%"
popd
if not "%FAILED%"=="0" goto no_build

:run
rem Java opens no path with letters that the system's code page lacks; short names have none.
if not exist "%CACHE%" mkdir "%CACHE%" 2>nul
for %%F in ("%JAVA%") do set "JAVA=%%~sF"
for %%F in ("%JAR%") do set "JAR=%%~sF"
for %%F in ("%CACHE%") do set "CACHE=%%~sF"

rem A class-data archive halves the start-up time. It is made once for each jar and Java, and is optional.
for %%F in ("%JAR%") do set "STAMP=%%~zF%%~tF"
for %%F in ("%JAVA%") do set "STAMP=%STAMP%%%~tF"
set "STAMP=%STAMP: =%"
set "STAMP=%STAMP::=%"
set "ARCHIVE=%CACHE%\start-%STAMP:/=%.jsa"
rem The editor starts only once, and is not kept waiting for it.
if not "%~1"=="edit" if not exist "%ARCHIVE%" "%JAVA%" -XX:TieredStopAtLevel=1 -cp "%JAR%" io.pilebook.cli.FastStart "%ARCHIVE%" <nul >nul 2>&1

rem docs/performance.md says what each option is for.
set "OPTIONS=-Xshare:auto -Xlog:disable -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1 -XX:CICompilerCount=1 -XX:C1MaxInlineSize=22 -XX:-UsePerfData"
set "OPTIONS=%OPTIONS% -XX:+UseSerialGC -Xms176m -Xmn128m -XX:MaxRAMPercentage=70"

rem The environment carries the arguments as they were typed, in any language.
set PILEBOOK_ARGUMENTS=%* %PILEBOOK_DROPPED%
"%JAVA%" "-XX:SharedArchiveFile=%ARCHIVE%" %OPTIONS% %PILEBOOK_JAVA_OPTIONS% -Dpilebook.cmd=true -cp "%JAR%" io.pilebook.cli.Main
set "STATUS=%errorlevel%"

rem Java exits with 1 or 2 when it cannot start, so Pilebook adds 100 to its own failures.
if "%STATUS%"=="0" exit /b 0
if "%STATUS%"=="101" exit /b 1
if "%STATUS%"=="102" exit /b 2
if "%STATUS%"=="103" exit /b 3
rem These two are Ctrl+C.
if "%STATUS%"=="130" exit /b 130
if "%STATUS%"=="-1073741510" exit /b 130
echo pilebook: "%JAVA%" could not run Pilebook. It needs Java 17 or later, and a folder whose name 1>&2
echo is in English or the language of Windows. See docs\install.md. 1>&2
exit /b 3

:no_java
echo pilebook: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
exit /b 3

:no_build
if exist "%JAR%" del "%JAR%"
echo pilebook: the build failed. It needs JDK 17 and Maven. 1>&2
exit /b 3
