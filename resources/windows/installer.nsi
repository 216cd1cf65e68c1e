; Installs for one user, so that it needs no administrator. package.sh sets VERSION, FILES, REMOVALS and OUTPUT.
Target amd64-unicode
!include LogicLib.nsh
!include MUI2.nsh

!define NAME "Invariant Mass Explorer"
!define LAUNCHER "$INSTDIR\${NAME}.exe"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\invmass"
!define OPEN_WITH_KEY "Software\Classes\Applications\${NAME}.exe"

Name "${NAME}"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "${NAME}"
VIAddVersionKey /LANG=0 FileDescription "${NAME} Setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "GPL-3.0-or-later"

!define MUI_ICON invmass.ico
!define MUI_UNICON invmass.ico
!define MUI_FINISHPAGE_RUN "${LAUNCHER}"
!define MUI_LICENSEPAGE_BUTTON "$(^NextBtn)"
!insertmacro MUI_PAGE_LICENSE "${FILES}/LICENSE.txt"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Spanish

LangString STILL_RUNNING ${LANG_ENGLISH} "${NAME} is still running. Close it, and try again."
LangString STILL_RUNNING ${LANG_GERMAN} "${NAME} läuft noch. Schließen Sie das Programm, und versuchen Sie es erneut."
LangString STILL_RUNNING ${LANG_SPANISH} "${NAME} sigue abierto. Ciérrelo y vuelva a intentarlo."

; A running program cannot be opened for writing, and so could be neither replaced nor removed.
!macro RefuseWhileRunning
    ${DoWhile} ${FileExists} "$INSTDIR\invmass.exe"
        ClearErrors
        FileOpen $0 "$INSTDIR\invmass.exe" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION $(STILL_RUNNING) /SD IDCANCEL IDRETRY`
            SetErrorLevel 2
            Abort
        ${EndIf}
    ${Loop}
!macroend

Section
    !insertmacro RefuseWhileRunning
    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    ; A shortcut starts in the current output folder, and that is where the first Save dialog opens.
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "${LAUNCHER}"

    ; Offered under "Open with", without taking the file types from their programs.
    WriteRegStr HKCU "${OPEN_WITH_KEY}\shell\open\command" "" '"${LAUNCHER}" "%1"'
    WriteRegStr HKCU "${OPEN_WITH_KEY}\SupportedTypes" .csv ""
    WriteRegStr HKCU "${OPEN_WITH_KEY}\SupportedTypes" .json ""

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "${NAME}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "${LAUNCHER}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section Uninstall
    !insertmacro RefuseWhileRunning
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\${NAME}.lnk"
    DeleteRegKey HKCU "${OPEN_WITH_KEY}"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
