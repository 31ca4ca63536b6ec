@echo off
rem Double-click this to install xl-gasvisc for yourself. It needs no Python, network or administrator rights.
if not exist "%~dp0app\python.exe" goto zipped
"%~dp0app\python.exe" -B -m xl_gasvisc.windows_installer install %*
exit /b %errorlevel%

:zipped
echo The other files are missing. Extract the whole ZIP file, and try again from the new folder.
if "%~1"=="" pause
exit /b 2
