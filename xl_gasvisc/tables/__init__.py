"""A range, a text or a dict to gases.

`argument` tells which of these it was given. Text goes to `text`, and a range through the stages of `pipeline`.
Each stage is a folder, takes the values of those before it, and returns its own. Here is a small table:

    Component    mol %    wt %     GPM
    Methane      90       67.6
    Ethane       6        8.4      1.6
    C7+          4        24.0     2.1
    Total        100      100
    C7+ MW       128

    1. grid           Each cell is a number, words or nothing. A table that runs across would be turned here.
    2. frame          The names are in column 1. No unit such as ppm stands beside an amount.
    3. rows           Row 1 is the header, and rows 2 to 4 are components. They add up to the Total, so they end there.
    4. columns        Columns 2 and 3 both add up, but 3 is 2 converted to mass, so there is one gas. GPM is set aside.
    5. plus_fraction  The footer in row 6 gives the MW of C7+.
    6. basis          The gas is by moles, as the mass column beside it proves.
    7. assembly       Each row becomes a component, with a note that the SG of C7+ is estimated. The result is `Gases`.

Where the numbers and the words disagree, the numbers win. Any stage may ask these:

    words, names      what a piece of text means. The words themselves are data files, in words/
    arithmetic        whether amounts add up, are a subtotal, or are another list converted
    thresholds        the numbers by which the stages decide
"""
