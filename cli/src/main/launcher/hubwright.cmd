@echo off
rem Runs Hubwright from the folder that holds this script.
setlocal DisableDelayedExpansion

set "launcher_java=java.exe"
if defined JAVA_HOME set "launcher_java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%launcher_java%" goto run
if not defined JAVA_HOME for %%j in (java.exe) do if not "%%~$PATH:j"=="" goto run
echo error: Hubwright needs Java 17 or later: install it, or set JAVA_HOME 1>&2
exit /b 2

:run
if not defined HUBWRIGHT_PLUGINS set "HUBWRIGHT_PLUGINS=%~dp0plugins"
set "launcher_path=%~dp0lib\*;%HUBWRIGHT_PLUGINS%\*"
if defined HUBWRIGHT_CLASSPATH set "launcher_path=%launcher_path%;%HUBWRIGHT_CLASSPATH%"
"%launcher_java%" "@%~dp0jvm.options" %HUBWRIGHT_JAVA_OPTS% -cp "%launcher_path%" org.hubwright.cli.Main %*
exit /b %ERRORLEVEL%
