using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>Gives every cell an id that nbformat allows and no other cell has.</summary>
internal static partial class CellIds
{
    /// <summary>The first cell with a valid id keeps it. Any other is named for its place.</summary>
    public static List<Cell> MakeUnique(IReadOnlyList<Cell> cells)
    {
        var taken = cells.Select(cell => cell.Id).ToHashSet();
        var kept = new HashSet<string>();
        var unique = new List<Cell>();
        foreach (var cell in cells)
        {
            var keepsItsId = ValidId().IsMatch(cell.Id) && kept.Add(cell.Id);
            unique.Add(keepsItsId ? cell : cell with { Id = TakeFreshId(cell.Number, taken) });
        }

        return unique;
    }

    private static string TakeFreshId(int number, HashSet<string> taken)
    {
        var id = $"cell-{number}";
        for (var attempt = 2; !taken.Add(id); attempt++)
        {
            id = $"cell-{number}-{attempt}";
        }

        return id;
    }

    [GeneratedRegex(@"^[A-Za-z0-9_-]{1,64}\z")]
    private static partial Regex ValidId();
}
