@echo off
rem The command line of an installed studio. A batch file waits for a windowed program, as a prompt does not.
"%~dp0..\Artstack.exe" --log-level=3 --artstack-command -- %*
exit /b %errorlevel%
