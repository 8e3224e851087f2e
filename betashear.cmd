@echo off
rem Runs betashear: lib\betashear.jar in an installed copy, or else this checkout's jar, built if missing.
rem JAVA_HOME chooses the JDK. BETASHEAR_OPTS adds options for it, such as -Xmx4g.
rem There are no blocks in brackets, because a path such as "Program Files (x86)" would end them.
setlocal EnableExtensions DisableDelayedExpansion
set "BS_HOME=%~dp0"

if not defined JAVA_HOME goto javaOnPath
set "BS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%BS_JAVA%" goto checkJava
>&2 echo betashear: JAVA_HOME has no bin\java.exe. Point it at a JDK 17 or later, or unset it.
exit /b 1

:javaOnPath
set "BS_JAVA="
for %%J in (java.exe) do set "BS_JAVA=%%~$PATH:J"
if defined BS_JAVA goto checkJava
>&2 echo betashear: java was not found. Install a JDK 17 or later, or set JAVA_HOME.
exit /b 1

:checkJava
"%BS_JAVA%" -version <nul 2>&1 | findstr /r /c:"version .1[.]" /c:"version .9" /c:"version .1[0-6]" >nul
if errorlevel 1 goto findJar
>&2 echo betashear: "%BS_JAVA%" is older than Java 17. Install a newer JDK, and set JAVA_HOME to it.
exit /b 1

:findJar
set "BS_JAR=%BS_HOME%lib\betashear.jar"
if exist "%BS_JAR%" goto run
set "BS_JAR=%BS_HOME%target\betashear.jar"
if exist "%BS_JAR%" goto run
if exist "%BS_HOME%pom.xml" goto build
>&2 echo betashear: there is no lib\betashear.jar beside this script. Put its folder on the PATH instead of copying it.
exit /b 1

:build
>&2 echo Building betashear. After a change to its sources, delete target\betashear.jar to build again.
pushd "%BS_HOME%"
call mvn -q -B -Dquick -Dmaven.test.skip package 1>&2
set "BS_STATUS=%ERRORLEVEL%"
popd
if "%BS_STATUS%"=="0" goto run
if exist "%BS_JAR%" del "%BS_JAR%"
>&2 echo betashear: the build failed; see above. It needs Maven and a JDK 17 or later.
exit /b 1

:run
rem betashear writes UTF-8, so the console is switched to it for the run. Without its own input, chcp would eat a pipe's.
set "BS_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul 2^>nul') do set /a "BS_PAGE=%%P" >nul 2>nul
if defined BS_PAGE chcp 65001 <nul >nul
rem After Ctrl-C, a call on the same line keeps cmd from offering to end the script before the console is switched back.
"%BS_JAVA%" -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:CompileCommand=quiet "-XX:CompileCommand=dontinline,org/betashear/kernel/*.*([" %BETASHEAR_OPTS% -jar "%BS_JAR%" %* & call set "BS_STATUS=%%ERRORLEVEL%%"
if defined BS_PAGE chcp %BS_PAGE% <nul >nul
exit /b %BS_STATUS%
