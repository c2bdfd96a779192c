using System.Globalization;

namespace CourseNotebooks.Cli;

/// <summary>The name of a unit's folder: <c>3-extraction</c> has the number 3 and the subject "extraction".</summary>
internal sealed record UnitName(string Folder)
{
    /// <summary>Empty if the name starts with no digit.</summary>
    public string Number => string.Concat(Folder.TakeWhile(char.IsAsciiDigit));

    public string Subject => Folder[Number.Length..].TrimStart('-', '_', '.', ' ');

    /// <summary>Its place among the units: by number, and after those if it has none.</summary>
    public double Rank => Number.Length > 0 ? double.Parse(Number, CultureInfo.InvariantCulture) : double.MaxValue;

    /// <summary>The unit of a path from the top of the notebooks. Its folder is empty for a file at the top.</summary>
    public static UnitName Of(string path)
    {
        var steps = path.Split('/');
        return new UnitName(steps.Length > 1 ? steps[0] : "");
    }
}
