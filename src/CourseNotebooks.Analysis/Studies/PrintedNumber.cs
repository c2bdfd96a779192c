using System.Globalization;

namespace CourseNotebooks.Analysis;

/// <summary>What the way a number is written says about its precision.</summary>
internal static class PrintedNumber
{
    public const int MostDigits = 8;

    private static readonly char[] ExponentMarks = ['e', 'E'];

    /// <summary>A number with all its printed digits, a true minus sign, and any exponent as a power of ten.</summary>
    public static string Typeset(string number, string place)
    {
        if (number.Length == 0)
        {
            return "–";
        }

        var hasExponent = number.IndexOfAny(ExponentMarks) >= 0;
        return hasExponent ? Numbers.Format(StrictCsv.Number(number, place), MostDigits) : number.Replace('-', '−');
    }

    /// <summary>The digits from the first that is not zero: 3 for "0.0250", and 2 for "6.6e-4".</summary>
    public static int SignificantDigits(string number)
    {
        var mantissa = number.Split(ExponentMarks)[0];
        var fromFirstDigit = mantissa.SkipWhile(character => character is < '1' or > '9');
        return fromFirstDigit.Count(char.IsAsciiDigit);
    }

    /// <summary>Half a unit in the last printed digit: 0.005 for "2.38", and 5e-6 for "6.6e-4".</summary>
    public static double HalfLastDigit(string number, string place)
    {
        // This refuses what is no number, and names its place.
        StrictCsv.Number(number, place);

        var parts = number.Split(ExponentMarks);
        var decimals = Numbers.DecimalsIn(parts[0]);
        var exponent = parts.Length > 1 ? double.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return 0.5 * Math.Pow(10, exponent - decimals);
    }
}
