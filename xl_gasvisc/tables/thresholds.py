"""The numbers by which the reader decides, each with its reason. All are our own choices.

A share or a tolerance is a fraction of the whole gas: 0.02 is 2 %.
"""

# Totals

TOTAL_TOLERANCE = 0.02  # amounts this near to 1 or 100 are a gas, and are normalised
QUIET_TOTAL_TOLERANCE = 0.005  # normalising by more than this gets a warning
ROUNDING_TOLERANCE = 5e-4  # a total this near is off by rounding alone: ten rows, each rounded to 0.01 %
MISTAKE_TOLERANCE = 0.5  # a column this near looks like amounts with a mistake in them, and not like a property
SUBTOTAL_TOLERANCE = 0.01  # a group such as Butanes is the sum of its members if it is this near, relative to itself

# Warnings

SIGNIFICANT_DOUBT = 0.01  # a doubt that could move a result by this much gives the status "check input"
SIGNIFICANT_SHARE = 0.003  # leaving out more of the gas than this could move a result by that much
MAX_STAND_IN_SHARE = 0.001  # of COS, mercaptans and the like in all: so little that its stand-ins cannot matter

# Where the rows of components end

MIN_TOTAL_IMPROVEMENT = 5e-5  # further rows are components only if they bring the total this much nearer to 1
COMPLETE_TOLERANCE = 2e-4  # without a Total row, a list ends at a line of words only if it adds up this well,
MIN_TOTAL_DAMAGE = 3e-4  # and the rows after those words would spoil the total by more than rounding can
STATED_TOTAL_TOLERANCE = 1.5e-3  # a Total row is the sum of the rows above it if it is this near, relative to it

# The header

MAX_HEADER_ROWS = 4  # words higher up are titles
MAX_HEADING_LENGTH = 32  # longer text above a heading is a title that happens to stand there

# Recognising a column by its numbers

MW_COLUMN_TOLERANCE = 0.02  # numbers this near to the components' own molar masses are those, under any heading
HEADED_MW_TOLERANCE = 0.1  # the same under the heading MW, or just after the amounts, where they may be rounded
OMEGA_TOLERANCE = 0.05  # handbooks' acentric factors differ by less than this
CRITICAL_TOLERANCE = 0.05  # a Tc, Pc or Vc with no unit must be this near to the built-in values in one unit,
CLEARLY_BETTER = 3  # and this many times nearer than in any other: bar and atm differ by only 1.3 %
LIGHTEST_FRACTION_MW = 60  # a number beside a cut or plus fraction is too small to be its MW below this

# One gas in two columns

COARSEST_ROUNDING = 5e-4  # allowing for coarser rounding would let different gases pass for the same one
ROUGH_ROUNDING = 0.0051  # whole percent: allowed for only with a warning, and under headings that we do not know
MASS_CONVERSION_TOLERANCE = 0.004  # how far a laboratory's own molar masses and rounding may move a row's mass
HEADED_MASS_TOLERANCE = 0.03  # the same, where the headings already say that the columns are moles and mass
VOLUME_CONVERSION_TOLERANCE = 0.015  # the same for liquid volume, whose conversion factors differ more
MAX_IMPLIED_MW_UNCERTAINTY = 0.1  # an MW worked out from moles and mass is not used if rounding leaves it vaguer

# Cuts and plus fractions

LIGHTEST_CUT_RATIO, HEAVIEST_CUT_RATIO = 0.85, 1.3  # a cut's believable MW, over the usual one of its carbon number
TYPICAL_PLUS_RATIO = 1.15  # the MW assumed for a plus fraction, over that of its first cut: 110 for C7+
MAX_ASSUMED_HEXANES_PLUS = 0.03  # up to this mole fraction, C6+ may go without its MW, as in pipeline analyses
MAX_ASSUMED_OTHER_PLUS = 0.01  # the same for C7+ and heavier, whose MW varies more
HEAVIEST_PLUS_MW = 600.0  # a bare "MW" is the plus fraction's if the sample would be lighter even with one this heavy

# Limits on effort, which keep a table of thousands of samples quick

MAX_LABELS_SAMPLED = 96  # of a column's words, this many are tried as names before the column is passed over
MAX_NUMBERED_MISSES = 6  # after this many labels such as S-1, S-2 that are no names, the rest of them are not tried
MAX_COLUMNS_SAMPLED = 200  # classifying a row looks at no more columns than this
MAX_GASES_COMPARED = 8  # a doubtful column is compared with no more gases than this
MAX_COLUMNS_PAIRED = 24  # up to this many, each column is compared with every other; beyond it, with its neighbour
MAX_COLUMNS_TRIED_AS_MW = 40  # with this many columns or more, they are samples, and none is tried as an unheaded MW
MAX_HEADINGS_READ_IN_FULL = 50  # beyond this many, labels that differ only in their numbers are read once
MIN_GASES_TOGETHER = 8  # from this many, gases of the same components are made all at once
