; Unpacks the bundle into a new folder, and lets its Python do the rest: see xl_gasvisc/windows_installer/steps.py.
; packing.py defines OUT, FILES, TITLE and COMPRESSION.
Target amd64-unicode
${COMPRESSION}
!include LogicLib.nsh

Name "${TITLE}"
OutFile "${OUT}"
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off
ShowInstDetails show
InstallDir "$LOCALAPPDATA\Programs\xl-gasvisc"
InstallDirRegKey HKCU "Software\Microsoft\Windows\CurrentVersion\Uninstall\xl-gasvisc" InstallLocation
Page directory
Page instfiles

Var Bundle
Var Status

Section
  StrCpy $0 0
  ${Do}
    IntOp $0 $0 + 1
  ${LoopWhile} ${FileExists} "$INSTDIR\app$0"
  StrCpy $Bundle "$INSTDIR\app$0"
  SetDetailsPrint textonly
  SetOutPath $Bundle
  File /r "${FILES}"
  SetDetailsPrint both

  activate:
  nsExec::ExecToLog '"$Bundle\python.exe" -m xl_gasvisc.windows_installer activate'
  Pop $Status
  ${If} $Status == 3
    MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Excel has the add-in open, so it cannot be replaced.$\n$\n\
      Save your work, close every Excel window, and choose Retry." /SD IDCANCEL IDRETRY activate
    SetErrorLevel 3
    Abort "Nothing was changed."
  ${ElseIf} $Status == 4
    MessageBox MB_ICONEXCLAMATION "xl-gasvisc is installed, but one fault remains. The list says what to do." /SD IDOK
    SetErrorLevel 4
  ${ElseIf} $Status == "error"
    DetailPrint "Windows did not start $Bundle\python.exe. Ask IT to allow programs in that folder."
    Abort "Nothing was changed."
  ${ElseIf} $Status != 0
    Abort "xl-gasvisc was not installed. The list says why."
  ${EndIf}
SectionEnd

Function .onInstFailed
  ${If} $Bundle != ""
  ${AndIfNot} ${FileExists} "$Bundle\keep.txt"
    SetOutPath $TEMP
    RMDir /r $Bundle ; made a moment ago, so all in it is ours
    RMDir $INSTDIR ; only if it is empty
  ${EndIf}
FunctionEnd
