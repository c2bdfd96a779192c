using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>The columns of a roster that say who a student is, known by their headers.</summary>
internal sealed class RosterColumns(string[] headers)
{
    private static readonly string[] FullName = Keys("full name, student, student name, name, ชื่อ-นามสกุล, ชื่อ-สกุล");
    private static readonly string[] FirstName = Keys("first name, given name, forename, first, Vorname, Prénom, ชื่อ");
    private static readonly string[] LastName = Keys("last name, surname, family name, last, Nachname, Nom, นามสกุล");
    private static readonly string[] Section = Keys("section");

    // In the order in which a gradebook goes by them.
    private static readonly string[] Identifier = Keys(
        "identifier, ID, ID number, student ID, student number, student no, user ID, Matrikelnummer, รหัสนักศึกษา, "
            + "รหัสนิสิต, SIS user ID, SIS login ID, integration ID, username, login, login ID, email address, email"
    );

    private static readonly HashSet<string> All = [.. FullName, .. FirstName, .. LastName, .. Section, .. Identifier];

    private readonly string[] _keys = Array.ConvertAll(headers, Names.Key);

    /// <summary>The places of the columns that are known.</summary>
    public int[] Known => [.. Enumerable.Range(0, headers.Length).Where(column => All.Contains(_keys[column]))];

    public bool NamesStudents => Known.Any(column => !Section.Contains(_keys[column]));

    public string[] Headers => Array.ConvertAll(Known, column => headers[column].Trim());

    public RosterEntry EntryOf(SheetRow row)
    {
        var identifiers = CellsUnder(Identifier, row);
        var cells = Array.ConvertAll(Known, column => row.CellAt(column).Trim());
        return new RosterEntry(NameIn(row) ?? identifiers.FirstOrDefault(""), [.. identifiers], cells);
    }

    private static string[] Keys(string list) => Array.ConvertAll(list.Split(','), Names.Key);

    private string? NameIn(SheetRow row)
    {
        var full = CellsUnder(FullName, row).FirstOrDefault();
        var first = CellsUnder(FirstName, row).FirstOrDefault();
        var last = CellsUnder(LastName, row).FirstOrDefault();

        // Beside one part of a name, a column headed "name" is the other part.
        var isOtherPart = full is not null && !full.Contains(first ?? last ?? "", StringComparison.Ordinal);
        if (full is not null && !isOtherPart)
        {
            return full;
        }

        var name = $"{first ?? full} {last ?? full}".Trim();
        return name.Length > 0 ? name : null;
    }

    private List<string> CellsUnder(string[] keys, SheetRow row)
    {
        var columns = keys.Select(key => Array.IndexOf(_keys, key)).Where(column => column >= 0);
        return [.. columns.Select(column => row.CellAt(column).Trim()).Where(cell => cell.Length > 0)];
    }
}
