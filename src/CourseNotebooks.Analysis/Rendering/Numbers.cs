using System.Globalization;

namespace CourseNotebooks.Analysis;

/// <summary>Writes numbers as a reader wants them, whatever the machine's locale.</summary>
internal static class Numbers
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>Rounds to significant digits, without trailing zeros. Whole digits up to a million are all kept.</summary>
    public static string Format(double value, int digits = 4)
    {
        if (!double.IsFinite(value) || value == 0)
        {
            return value == 0 ? "0" : double.IsNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        }

        var exponent = Exponent(value, digits);
        return IsPlain(exponent)
            ? TrimZeros(Fixed(value, Math.Max(0, digits - 1 - exponent)))
            : TrimZeros(Fixed(value / Math.Pow(10, exponent), digits - 1)) + PowerOfTen(exponent);
    }

    /// <summary>"145.7 ± 2.2": the error to two digits and the value to the same place.</summary>
    public static string WithError(double value, double error)
    {
        if (!double.IsFinite(value) || !double.IsFinite(error) || error <= 0)
        {
            return double.IsPositiveInfinity(error) ? $"{Format(value)} ± ∞" : Format(value);
        }

        var exponent = Exponent(Math.Max(Math.Abs(value), error), 4);
        var shift = IsPlain(exponent) ? 0 : exponent;
        var decimals = Math.Max(0, 1 - Exponent(error, 2) + shift);
        if (decimals + exponent - shift > 7)
        {
            return $"{Format(value, 7)} ± {Format(error, 2)}";
        }

        var pair = $"{Fixed(value / Math.Pow(10, shift), decimals)} ± {Fixed(error / Math.Pow(10, shift), decimals)}";
        return shift == 0 ? pair : $"({pair}){PowerOfTen(shift)}";
    }

    /// <summary>Formats a table column to one number of decimals where that loses nothing, so that the points line up.</summary>
    public static string[] Column(IReadOnlyList<double> values, int digits)
    {
        var texts = values.Select(value => Format(value, digits)).ToArray();
        var sizes = values.Where(value => double.IsFinite(value) && value != 0).Select(value => Exponent(value, digits)).ToArray();
        if (sizes.Length == 0 || !sizes.All(IsPlain) || sizes.Max() - sizes.Min() > 2)
        {
            return texts;
        }

        var needed = texts.Max(text => text.Contains('.') ? text.Length - text.IndexOf('.') - 1 : 0);
        var decimals = Math.Min(needed, Math.Max(0, Math.Max(digits - 1 - sizes.Max(), digits - 2 - sizes.Min())));
        return [.. values.Select((value, row) => double.IsFinite(value) ? Fixed(value, decimals) : texts[row])];
    }

    private static bool IsPlain(int exponent) => exponent is >= -3 and <= 5;

    private static int Exponent(double value, int digits)
    {
        var text = value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture);
        return int.Parse(text.AsSpan(text.IndexOf('E') + 1), CultureInfo.InvariantCulture);
    }

    private static string Fixed(double value, int decimals)
    {
        var text = Math.Abs(value).ToString($"F{decimals}", CultureInfo.InvariantCulture);
        return value < 0 && text.Any(digit => digit is >= '1' and <= '9') ? "−" + text : text;
    }

    private static string TrimZeros(string text) => text.Contains('.') ? text.TrimEnd('0').TrimEnd('.') : text;

    private static string PowerOfTen(int exponent) =>
        "×10" + string.Concat(exponent.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : Superscripts[c - '0']));
}
