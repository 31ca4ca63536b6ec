' Listens to Excel from the moment that the add-in loads.
Option Explicit

Private WithEvents excelEvents As Application

Private Sub Workbook_Open()
    Dim book As Workbook
    Set excelEvents = Application
    GvDescribeFunctions
    For Each book In Application.Workbooks
        GvOpened book
    Next book
End Sub

Private Sub excelEvents_WorkbookOpen(ByVal Wb As Workbook)
    GvOpened Wb
End Sub

Private Sub excelEvents_WorkbookActivate(ByVal Wb As Workbook)
    GvDescribeFunctions
    GvActivated Wb
End Sub

Private Sub excelEvents_SheetActivate(ByVal Sh As Object)
    GvActivated Sh.Parent
End Sub

Private Sub excelEvents_WorkbookBeforeClose(ByVal Wb As Workbook, Cancel As Boolean)
    GvWithdrawNotice Wb
End Sub
