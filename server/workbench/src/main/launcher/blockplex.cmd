@echo off
rem Starts Blockplex on Windows, where it is untested. An archive built on another system needs Java 25 in JAVA_HOME or on PATH.
setlocal
set "BLOCKPLEX_JAVA=java"
if defined JAVA_HOME set "BLOCKPLEX_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0blockplex-lib\runtime\bin\java.exe" set "BLOCKPLEX_JAVA=%~dp0blockplex-lib\runtime\bin\java.exe"
"%BLOCKPLEX_JAVA%" -jar "%~dp0blockplex-lib\blockplex.jar" %*
exit /b %ERRORLEVEL%
