' Binds the formulas of a workbook to this copy of the add-in.
' Excel saves a call as a link to the add-in's path, which differs from user to user. Other programs save
' the bare name, which Excel may not look up until the formula is entered again.
Option Explicit
Option Private Module

Private Const CELLS_PER_READ As Long = 50000
Private Const NO_CELLS As Long = 1004

' In a linked workbook only the cells that show #NAME? need it, unless everyCall is set. In any other, a cached value or
' IFERROR can hide an unbound call, so all of ours are entered again. It counts them in entered, and says in skipped what
' it left and why. Before the first cell it makes calculation manual, and leaves the mode to put back in calculation.
' It sets unlinked if the workbook has no link. Pass that to the next try: by then the formulas entered have made one.
Public Sub GvRebind(ByVal book As Object, ByVal everyCall As Boolean, ByRef unlinked As Boolean, ByRef entered As Long, ByVal skipped As Collection, ByRef calculation As Long)
    Dim links As Variant, ourNames As String, onlyUnknown As Boolean, contested As Boolean
    Dim definedName As Object, sheet As Object, cell As Object, unbound As New Collection, place As String
    links = book.LinkSources(xlExcelLinks)
    If Not IsArray(links) Then links = Array()
    contested = book.HasVBProject Or LeadToAnotherAddin(links)
    If Not LinkedHere(book, links) Then unlinked = True
    onlyUnknown = Not (unlinked Or everyCall)
    ourNames = NamesNotDefinedIn(book)
    If Not onlyUnknown Then
        For Each definedName In book.Names
            If CallsUs(definedName, ourNames) Then
                If MayEnter(definedName.RefersTo, ourNames, contested, definedName.Name, everyCall, skipped) Then
                    Tally GvEnterName(definedName, GvBoundFormula(definedName.RefersTo, ourNames, contested)), definedName.Name, entered, skipped
                End If
            End If
        Next definedName
    End If
    For Each sheet In book.Worksheets
        If Not sheet.ProtectContents Then
            CollectCalls sheet, onlyUnknown, ourNames, unbound
        ElseIf everyCall Then
            skipped.Add sheet.Name & ": the sheet is protected. Unprotect it, and run this again."
        End If
    Next sheet
    For Each cell In unbound
        place = cell.Worksheet.Name & "!" & cell.Address(False, False)
        If MayEnter(cell.Formula, ourNames, contested, place, everyCall, skipped) Then
            If calculation = 0 Then
                calculation = Application.Calculation
                Application.Calculation = xlCalculationManual
            End If
            Tally GvEnterCell(cell, ourNames, contested), place, entered, skipped
        End If
    Next cell
End Sub

' A name whose formula Excel will not give is passed over.
Private Function CallsUs(ByVal definedName As Object, ByVal ourNames As String) As Boolean
    Dim formulas(1 To 1, 1 To 1) As Variant
    On Error GoTo failed
    formulas(1, 1) = definedName.RefersTo
    If InStr(formulas(1, 1), "(") = 0 Then Exit Function
    If MentionedIn(formulas, ourNames).Count > 0 Then CallsUs = Len(GvBoundFormula(formulas(1, 1), ourNames, False)) > 0
    Exit Function
failed:
    If Err.Number = GV_ESCAPE Then Err.Raise GV_ESCAPE
End Function

Private Function MayEnter(ByVal formula As String, ByVal ourNames As String, ByVal contested As Boolean, ByVal place As String, ByVal tell As Boolean, ByVal skipped As Collection) As Boolean
    MayEnter = True
    If contested Then MayEnter = Len(GvBoundFormula(formula, ourNames, True)) > 0
    If tell And Not MayEnter Then skipped.Add place & ": it may call a macro or another add-in. If not, enter it again by hand."
End Function

Private Sub Tally(ByVal done As Boolean, ByVal place As String, ByRef entered As Long, ByVal skipped As Collection)
    If done Then
        entered = entered + 1
    Else
        skipped.Add place & ": it could not be written. Enter it again by hand."
    End If
End Sub

Private Function LeadToAnotherAddin(ByRef links As Variant) As Boolean
    Dim link As Variant
    For Each link In links
        If LCase$(link) Like "*.xla" Or LCase$(link) Like "*.xlam" Or LCase$(link) Like "*.xll" Then
            If Not GvIsOurFile(link) Then LeadToAnotherAddin = True
        End If
    Next link
End Function

' Points links to other copies of the add-in at this one. True if the workbook has such links, and all now lead here.
Private Function LinkedHere(ByVal book As Object, ByRef links As Variant) As Boolean
    Dim link As Variant
    On Error GoTo failed
    For Each link In links
        If GvIsOurFile(link) Then
            If StrComp(link, ThisWorkbook.FullName, vbTextCompare) <> 0 Then
                book.ChangeLink link, ThisWorkbook.FullName, xlLinkTypeExcelLinks
            End If
            LinkedHere = True
        End If
    Next link
    Exit Function
failed:
    If Err.Number = GV_ESCAPE Then Err.Raise GV_ESCAPE
    LinkedHere = False
End Function

' A workbook's own LAMBDA called BNS_Z is not our function.
Private Function NamesNotDefinedIn(ByVal book As Object) As String
    Dim definedName As Object, ourNames As String, own As String
    ourNames = GvFunctionNames()
    For Each definedName In book.Names
        own = UCase$(Mid$(definedName.Name, InStrRev(definedName.Name, "!") + 1))
        ourNames = Replace(ourNames, "|" & own & "|", "|")
    Next definedName
    NamesNotDefinedIn = ourNames
End Function

Private Function FormulaCells(ByVal sheet As Object, ByVal onlyErrors As Boolean) As Object
    On Error GoTo failed
    If onlyErrors Then
        Set FormulaCells = sheet.UsedRange.SpecialCells(xlCellTypeFormulas, xlErrors)
    Else
        Set FormulaCells = sheet.UsedRange.SpecialCells(xlCellTypeFormulas)
    End If
    Exit Function
failed:
    If Err.Number <> NO_CELLS Then Err.Raise Err.Number, , Err.Description
    Set FormulaCells = Nothing
End Function

Private Sub CollectCalls(ByVal sheet As Object, ByVal onlyUnknown As Boolean, ByVal ourNames As String, ByVal unbound As Collection)
    Dim candidates As Object, area As Object, first As Long, height As Long
    Set candidates = FormulaCells(sheet, onlyUnknown)
    If candidates Is Nothing Then Exit Sub
    For Each area In candidates.Areas
        height = CELLS_PER_READ \ area.Columns.Count
        For first = 1 To area.Rows.Count Step height
            If first + height - 1 > area.Rows.Count Then height = area.Rows.Count - first + 1
            CollectFromBlock area.Cells(first, 1).Resize(height, area.Columns.Count), onlyUnknown, ourNames, unbound
        Next first
    Next area
End Sub

Private Sub CollectFromBlock(ByVal block As Object, ByVal onlyUnknown As Boolean, ByVal ourNames As String, ByVal unbound As Collection)
    Dim formulas As Variant, candidates As Collection, i As Long, j As Long, previous As String, ours As Boolean
    If block.CountLarge = 1 Then
        ReDim formulas(1 To 1, 1 To 1)
        formulas(1, 1) = block.Formula
    Else
        formulas = block.Formula
    End If
    Set candidates = MentionedIn(formulas, ourNames)
    If candidates.Count = 0 Then Exit Sub
    For j = 1 To UBound(formulas, 2)
        For i = 1 To UBound(formulas, 1)
            ' Every cell of an array formula gives the same text.
            If formulas(i, j) <> previous Then
                previous = formulas(i, j)
                ours = Mentions(previous, candidates)
                If ours Then ours = Len(GvBoundFormula(previous, ourNames, False)) > 0
            End If
            If ours Then Collect block.Cells(i, j), onlyUnknown, unbound
        Next i
    Next j
End Sub

' A quick first sieve, for every formula of every workbook passes through it. All our names have an underscore.
Private Function MentionedIn(ByRef formulas As Variant, ByVal ourNames As String) As Collection
    Dim texts() As String, formula As Variant, n As Long, joined As String, candidate As Variant, found As New Collection
    ReDim texts(1 To UBound(formulas, 1) * UBound(formulas, 2))
    For Each formula In formulas
        n = n + 1
        texts(n) = formula
    Next formula
    joined = UCase$(Join(texts))
    If InStr(joined, "_") > 0 Then
        For Each candidate In Split(ourNames, "|")
            If InStr(joined, candidate & "(") > 0 And Len(candidate) > 0 Then found.Add candidate & "("
        Next candidate
    End If
    Set MentionedIn = found
End Function

Private Function Mentions(ByVal formula As String, ByVal candidates As Collection) As Boolean
    Dim candidate As Variant
    formula = UCase$(formula)
    For Each candidate In candidates
        Mentions = InStr(formula, candidate) > 0
        If Mentions Then Exit Function
    Next candidate
End Function

Private Sub Collect(ByVal cell As Object, ByVal onlyUnknown As Boolean, ByVal unbound As Collection)
    If onlyUnknown Then
        If CLng(cell.Value2) <> xlErrName Then Exit Sub
    End If
    If cell.HasArray Then
        If cell.Address <> cell.CurrentArray.Cells(1, 1).Address Then Exit Sub
    End If
    unbound.Add cell
End Sub
