' Decides when a workbook is repaired, and puts Excel's settings back however the repair ends.
Option Explicit
Option Private Module

Public Const GV_ESCAPE As Long = 18
Private Const TRIES As Long = 3

' For each workbook that awaits its repair: Array(the workbook, the tries made, GvRebind's unlinked).
Private waiting As Collection

' Excel's objects can fail in WorkbookOpen while a workbook leaves Protected View, so the repair then waits.
Public Sub GvOpened(ByVal book As Object)
    If waiting Is Nothing Then Set waiting = New Collection
    waiting.Add Array(book, 0, False)
    On Error GoTo later
    If Application.ProtectedViewWindows.Count = 0 Then GvActivated book
later:
End Sub

' A repair that leaves anything undone is tried again, unless it was the user who stopped it.
Public Sub GvActivated(ByVal book As Object)
    Dim code As Long, reason As String, entered As Long, skipped As New Collection, tried As Long, unlinked As Boolean
    If Not TakeFromWaiting(book, tried, unlinked) Then Exit Sub
    code = GvRepair(book, False, unlinked, entered, skipped, reason)
    If code = 0 And skipped.Count = 0 Then
        GvWithdrawNotice book
        Exit Sub
    End If
    GvTell book, WhatIsLeft(code, skipped), tried = 0
    If code <> GV_ESCAPE And tried + 1 < TRIES Then waiting.Add Array(book, tried + 1, unlinked)
End Sub

Private Function WhatIsLeft(ByVal code As Long, ByVal skipped As Collection) As String
    If code <> 0 Then
        WhatIsLeft = "the repair of the gas formulas stopped before its end"
    Else
        WhatIsLeft = Left$(skipped(1), InStrRev(skipped(1), ": ") - 1)
        If skipped.Count > 1 Then WhatIsLeft = WhatIsLeft & " and " & (skipped.Count - 1) & " more"
        WhatIsLeft = WhatIsLeft & " could not be repaired, and may not calculate"
    End If
End Function

Private Function TakeFromWaiting(ByVal book As Object, ByRef tried As Long, ByRef unlinked As Boolean) As Boolean
    Dim i As Long, entry As Variant
    If waiting Is Nothing Then Exit Function
    For i = 1 To waiting.Count
        entry = waiting(i)
        If entry(0) Is book Then
            tried = entry(1)
            unlinked = entry(2)
            waiting.Remove i
            TakeFromWaiting = True
            Exit Function
        End If
    Next i
End Function

' The number of the error that stopped it, with its reason, or 0. For the other arguments see GvRebind.
Public Function GvRepair(ByVal book As Object, ByVal everyCall As Boolean, ByRef unlinked As Boolean, ByRef entered As Long, ByVal skipped As Collection, ByRef reason As String) As Long
    Dim cancelKey As Long, hadEvents As Boolean, filledColumns As Boolean, calculation As Long, wasSaved As Boolean, known As Boolean
    cancelKey = xlInterrupt
    On Error GoTo failed
    cancelKey = Application.EnableCancelKey
    ' Otherwise Esc would stop the code where it stands.
    Application.EnableCancelKey = xlErrorHandler
    If Not book.IsAddin Then
        hadEvents = Application.EnableEvents
        filledColumns = Application.AutoCorrect.AutoFillFormulasInLists
        wasSaved = book.Saved
        known = True
        Application.EnableEvents = False
        ' A formula entered in an otherwise empty column of a table would fill it.
        Application.AutoCorrect.AutoFillFormulasInLists = False
        GvRebind book, everyCall, unlinked, entered, skipped, calculation
    End If
restore:
    On Error Resume Next
    Application.EnableCancelKey = xlDisabled
    If known Then
        If calculation <> 0 Then Application.Calculation = calculation
        Application.AutoCorrect.AutoFillFormulasInLists = filledColumns
        Application.EnableEvents = hadEvents
        If wasSaved Then book.Saved = True
    End If
    Application.EnableCancelKey = cancelKey
    Exit Function
failed:
    GvRepair = Err.Number
    reason = Err.Description
    Resume restore
End Function
