@echo off
rem Tries the launchers of a Windows bundle: their arguments and exit statuses.
setlocal DisableDelayedExpansion
set "BUNDLE=%~f1"
set "PATH=%BUNDLE%;%PATH%"
set "SCRATCH=%TEMP%\pilebook-try-%RANDOM%"
mkdir "%SCRATCH%"
cd /d "%SCRATCH%"

set "STEP=init"
cmd /d /c pilebook.cmd init "a & b"
if not "%errorlevel%"=="0" goto wrong

set "STEP=a quoted folder that ends in a backslash"
cmd /d /c pilebook.cmd build "a & b\" --out made
if not exist made\p1\report.pdf goto wrong

set "STEP=N.G, by a wildcard"
>failing.md echo ---
>>failing.md echo title: t
>>failing.md echo ---
>>failing.md echo ```calc
>>failing.md echo check 2 ^<= 1
>>failing.md echo ```
cmd /d /c pilebook.cmd check fail*.md
if not "%errorlevel%"=="1" goto wrong

set "STEP=an absent file"
cmd /d /c pilebook.cmd check absent.md
if not "%errorlevel%"=="2" goto wrong

set "STEP=a Java that cannot start"
set "PILEBOOK_JAVA_OPTIONS=-XX:NoSuchOption"
cmd /d /c pilebook.cmd check failing.md
if not "%errorlevel%"=="3" goto wrong
call "%BUNDLE%\Start Pilebook.cmd" <nul
if not errorlevel 1 goto wrong

echo the bundle's launchers work
exit /b 0

:wrong
echo wrong result, status %errorlevel%: %STEP%
exit /b 1
