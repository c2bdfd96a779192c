namespace CourseNotebooks.Cli.Teaching;

/// <summary>One student on a roster.</summary>
/// <param name="Name">Their name, or else their first identifier.</param>
/// <param name="Identifiers">Their numbers, user names and addresses; the one a gradebook goes by is first.</param>
/// <param name="Cells">Their row, under <see cref="Roster.Headers"/>.</param>
internal sealed record RosterEntry(string Name, string[] Identifiers, string[] Cells);

/// <summary>The people on a roster whom a name fits.</summary>
/// <param name="Entries">None, one or several.</param>
/// <param name="IsPartial">Whether only a part of the name fits.</param>
internal sealed record RosterMatch(List<RosterEntry> Entries, bool IsPartial = false);

/// <summary>Who is in the class.</summary>
/// <param name="Headers">The columns that say who a student is, as the file names them.</param>
/// <param name="Entries">In the file's order.</param>
internal sealed record Roster(string[] Headers, List<RosterEntry> Entries)
{
    /// <summary>Whether it is Canvas's gradebook, whose numbers are those in the files' names.</summary>
    public bool IsFromCanvas => Headers is ["Student", "ID", ..];

    public RosterMatch Find(Owner owner)
    {
        if (owner.Platform != Platform.None)
        {
            var byId = Entries.FindAll(entry => HasPlatformId(entry, owner));
            if (byId.Count > 0 || (owner.Platform == Platform.Canvas && IsFromCanvas))
            {
                return new RosterMatch(byId);
            }
        }

        var key = Names.Key(owner.Name);
        var whole = Entries.FindAll(entry => key.Length > 0 && KeysOf(entry).Contains(key));
        if (whole.Count > 0 || owner.Platform != Platform.None)
        {
            return new RosterMatch(whole);
        }

        var words = Names.Words(owner.Name);
        return new RosterMatch(Entries.FindAll(entry => FitsInPart(entry, words)), IsPartial: true);
    }

    // Moodle's number is its own for one assignment, so it must not be taken for a student number.
    private static bool HasPlatformId(RosterEntry entry, Owner owner)
    {
        if (entry.Identifiers is not [var id, ..])
        {
            return false;
        }

        return owner.Platform == Platform.Canvas
            ? id == owner.Id
            : id.EndsWith($" {owner.Id}", StringComparison.Ordinal);
    }

    private static IEnumerable<string> KeysOf(RosterEntry entry) =>
        Names.KeysInAnyOrder(entry.Name).Concat(IdentifierKeys(entry));

    private static IEnumerable<string> IdentifierKeys(RosterEntry entry)
    {
        foreach (var identifier in entry.Identifiers)
        {
            yield return Names.Key(identifier);
            yield return Names.Key(identifier.Split('@')[0]);
        }
    }

    private static bool FitsInPart(RosterEntry entry, string[] words)
    {
        // A short number in a file's name is more often a week or a lesson than a student.
        const int ShortestIdentifier = 4;

        var nameWords = Names.Words(entry.Name);
        var holdsName = nameWords.Length > 0 && nameWords.All(words.Contains);
        var isPartOfName = words.Length > 0 && words.All(nameWords.Contains);
        var holdsIdentifier = IdentifierKeys(entry).Any(key => key.Length >= ShortestIdentifier && words.Contains(key));
        return holdsName || isPartOfName || holdsIdentifier;
    }
}
