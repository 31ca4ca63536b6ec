' Tells the user, in Excel's status bar, that a workbook's repair is not complete. A dialog would halt a macro that opens it.
Option Explicit
Option Private Module

Private Const LONGEST_NAME As Long = 40

' What the status bar was last given, and the workbook that it is about.
Private shown As String
Private subject As Object

' Says what is left. Unless isNews is set, it only brings up to date a notice that still stands.
Public Sub GvTell(ByVal book As Object, ByVal leftOver As String, ByVal isNews As Boolean)
    On Error GoTo finished
    If Not (isNews Or StandsFor(book)) Then Exit Sub
    shown = Left$("xl-gasvisc: in " & Left$(book.Name, LONGEST_NAME) & ", " & leftOver & _
        ". Press Alt+F8, type RepairGasFormulas and press Run.", 255)
    Set subject = book
    Application.StatusBar = shown
finished:
End Sub

' Gives the status bar back to Excel, unless something else has written there since.
Public Sub GvWithdrawNotice(ByVal book As Object)
    On Error GoTo finished
    If StandsFor(book) Then Application.StatusBar = False
    If subject Is book Then Set subject = Nothing
finished:
End Sub

Private Function StandsFor(ByVal book As Object) As Boolean
    If subject Is book Then StandsFor = CStr(Application.StatusBar) = shown
End Function
