' Enters one formula again, with our calls spelled so that Excel finds this add-in. The arguments are GvBoundFormula's.
Option Explicit
Option Private Module

Private Const NO_SUCH_MEMBER As Long = 438
Private Const LONGEST_ARRAY_FORMULA As Long = 255

' Keeps the kind of formula, and the format. False where Excel refuses: the cell then stays as it was.
Public Function GvEnterCell(ByVal cell As Object, ByVal ourNames As String, ByVal contested As Boolean) As Boolean
    Dim numberFormat As String, code As Long
    numberFormat = cell.NumberFormat
    On Error GoTo failed
    ' In a cell formatted as text, the formula would become text.
    If numberFormat = "@" Then cell.NumberFormat = "General"
    GvEnterCell = WriteFormula(cell, ourNames, contested)
restore:
    On Error GoTo 0
    Application.EnableCancelKey = xlDisabled
    If cell.NumberFormat <> numberFormat Then cell.NumberFormat = numberFormat
    Application.EnableCancelKey = xlErrorHandler
    If code = GV_ESCAPE Then Err.Raise code
    Exit Function
failed:
    code = Err.Number
    Resume restore
End Function

Public Function GvEnterName(ByVal definedName As Object, ByVal bound As String) As Boolean
    On Error GoTo failed
    definedName.RefersTo = bound
    GvEnterName = True
    Exit Function
failed:
    If Err.Number = GV_ESCAPE Then Err.Raise GV_ESCAPE
End Function

' Each kind is read by the property that writes it: they differ in where they put an @.
Private Function WriteFormula(ByVal cell As Object, ByVal ourNames As String, ByVal contested As Boolean) As Boolean
    Dim formula As String, bound As String, spills As Boolean, dynamicExcel As Boolean, isBlock As Boolean, calls As New Collection
    dynamicExcel = KnowsSpills(cell, spills)
    isBlock = cell.HasArray And Not spills
    If isBlock Then
        formula = cell.FormulaArray
    ElseIf dynamicExcel Then
        formula = cell.Formula2
    Else
        formula = cell.Formula
    End If
    bound = GvBoundFormula(formula, ourNames, contested, calls)
    If Len(bound) = 0 Then Exit Function
    If isBlock Then
        If Not WriteArray(cell.CurrentArray, bound) Then
            If Not ReplaceCalls(cell.CurrentArray, formula, bound, calls) Then Exit Function
        End If
    ElseIf dynamicExcel Then
        cell.Formula2 = bound
    Else
        cell.Formula = bound
    End If
    WriteFormula = True
End Function

' Excel may count the length in R1C1 style, so it can also refuse a formula that is short enough as we see it.
Private Function WriteArray(ByVal block As Object, ByVal bound As String) As Boolean
    If Len(bound) > LONGEST_ARRAY_FORMULA Then Exit Function
    On Error GoTo failed
    block.FormulaArray = bound
    WriteArray = True
    Exit Function
failed:
    If Err.Number = GV_ESCAPE Then Err.Raise GV_ESCAPE
End Function

Private Function KnowsSpills(ByVal cell As Object, ByRef spills As Boolean) As Boolean
    On Error GoTo failed
    spills = cell.HasSpill
    KnowsSpills = True
    Exit Function
failed:
    If Err.Number <> NO_SUCH_MEMBER Then Err.Raise Err.Number
End Function

' Replace has no limit on a formula's length, and enters it again even where a name is replaced by itself.
' The formula is whole after every step.
Private Function ReplaceCalls(ByVal block As Object, ByVal formula As String, ByVal bound As String, ByVal calls As Collection) As Boolean
    Dim spellings As Variant, searched As Object
    Set searched = AtLeastTwoCells(block)
    If searched Is Nothing Then Exit Function
    For Each spellings In calls
        formula = Replace(formula, spellings(0), spellings(1), 1, -1, vbTextCompare)
    Next spellings
    ' It would also change quoted text that looks like a call.
    If formula <> bound Then Exit Function
    ' Find undoes a "Within: Workbook" left in the user's dialog, which Replace would obey.
    block.Find What:="(", LookIn:=xlFormulas, LookAt:=xlPart
    For Each spellings In calls
        searched.Replace What:=Replace(Replace(spellings(0), "~", "~~"), "?", "~?"), Replacement:=spellings(1), _
            LookAt:=xlPart, MatchCase:=False, SearchFormat:=False, ReplaceFormat:=False
    Next spellings
    If StrComp(block.Cells(1, 1).FormulaArray, bound, vbTextCompare) <> 0 Then Exit Function
    ' Where a name was replaced by itself, only the result can show that Replace did nothing.
    ReplaceCalls = True
    If IsError(block.Cells(1, 1).Value2) Then ReplaceCalls = CLng(block.Cells(1, 1).Value2) <> xlErrName
End Function

' To Replace, a single cell can mean the whole sheet. So the sheet's last cell is added to it, provided that it is empty.
Private Function AtLeastTwoCells(ByVal block As Object) As Object
    Dim sheet As Object, lastCell As Object
    If block.CountLarge > 1 Then
        Set AtLeastTwoCells = block
    Else
        Set sheet = block.Worksheet
        Set lastCell = sheet.Cells(sheet.Rows.Count, sheet.Columns.Count)
        If Len(lastCell.Formula) = 0 Then Set AtLeastTwoCells = Application.Union(block, lastCell)
    End If
End Function
