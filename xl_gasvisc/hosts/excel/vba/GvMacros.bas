' What a user can run. Excel lists no macro of an add-in, so its name is typed after Alt+F8.
Option Explicit

Private Const PLACES_SHOWN As Long = 8

Public Sub RepairGasFormulas()
    Dim entered As Long, skipped As New Collection, reason As String, message As String, i As Long, unlinked As Boolean
    If ActiveWorkbook Is Nothing Then
        message = "Open a workbook, press Enable Editing if Excel offers it, and run this again."
    Else
        GvWithdrawNotice ActiveWorkbook
        If GvRepair(ActiveWorkbook, True, unlinked, entered, skipped, reason) <> 0 Then
            message = "The repair stopped: " & reason & vbLf & "Run it again to finish." & vbLf
        End If
        message = message & "Formulas entered again: " & entered & "."
        If skipped.Count > 0 Then message = message & vbLf & "Left as they were:"
        For i = 1 To skipped.Count
            If i <= PLACES_SHOWN Then message = message & vbLf & skipped(i)
        Next i
        If skipped.Count > PLACES_SHOWN Then message = message & vbLf & "and " & (skipped.Count - PLACES_SHOWN) & " more."
    End If
    MsgBox message, vbInformation, "xl-gasvisc"
End Sub
