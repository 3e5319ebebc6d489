@echo off
rem Runs twip on a Java runtime, 17 or later.
rem   JAVA_HOME             the runtime; by default, java on the PATH
rem   JAVA_OPTS, TWIP_OPTS  options for it, such as -Xmx8g
setlocal
set "TWIP_JAVA=java"
if defined JAVA_HOME set "TWIP_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%TWIP_JAVA%" goto run
where /q "%TWIP_JAVA%" 2>nul && goto run
echo twip: there is no "%TWIP_JAVA%". Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 2

:run
"%TWIP_JAVA%" %JAVA_OPTS% %TWIP_OPTS% -jar "%~dp0..\lib\twip.jar" %*
exit /b %ERRORLEVEL%
