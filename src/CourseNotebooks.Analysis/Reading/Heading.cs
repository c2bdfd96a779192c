namespace CourseNotebooks.Analysis;

/// <summary>Which column plays a role, and the unit that the file or the user gave it, if any.</summary>
internal sealed record Binding(Role Role, int Column, string Header, string? Unit);

/// <summary>A table's header, with any units row under it, matched to roles.</summary>
internal sealed record Heading(int LastLine, int Width, Binding[] Bindings)
{
    public static Heading Find(string path, SheetRow[] sample, IReadOnlyList<Role> roles, ReadOptions options, List<string> warnings)
    {
        var (chosen, units) = (ReadOptions.ByRole(options.Columns, "--column", roles), ReadOptions.ByRole(options.Units, "--unit", roles));
        var data = sample.Where(row => row.Values >= 2).ToArray();
        if (data.Length == 0)
        {
            throw new InputException($"{path}: no row up to line {sample.Length} has two or more plain numbers. A table needs at least two columns, with units in the header and not in the cells.");
        }

        // The header is the row of words that names most roles; failing that, the last one above the numbers.
        var width = data.CountBy(row => row.Cells.Length).MaxBy(count => count.Value).Key;
        var words = sample.Where(row => row.Values == 0 && row.Filled > 0 && row.Cells.Length > 1 && row.Line < data[^1].Line).ToArray();
        int Named(SheetRow row) => roles.Count(role => row.Cells.Any(cell => role.Match(cell).Score >= 2 || Role.Squash(cell) == Role.Squash(chosen.GetValueOrDefault(role.Name, "no such header"))));
        var header = words.Where(row => Named(row) > 0).OrderByDescending(Named).ThenByDescending(row => row.Cells.Length == width).ThenBy(row => row.Line < data[0].Line ? -row.Line : row.Line)
            .Concat(words.Where(row => row.Line < data[0].Line && row.Cells.Length == width).Reverse()).FirstOrDefault(new SheetRow(0, []));
        if (data.Count(row => row.Line < header.Line && row.Values == row.Filled) > 1)
        {
            throw new InputException($"{path}, line {header.Line}: a header follows rows of numbers. Keep one table in a file.");
        }

        var under = sample.FirstOrDefault(row => row.Line > header.Line && row.Filled > 0);
        var hasUnits = header.Line > 0 && under.Values == 0 && under.Filled > 0
            && under.Cells.Any(cell => roles.Any(role => role.Knows(cell)) || UnitTables.Concentration.ContainsKey(Role.Squash(cell)));
        var headers = Enumerable.Range(0, Math.Max(width, header.Cells.Length)).Select(column => (header.Cells.ElementAtOrDefault(column) ?? "").Trim().TrimStart('#').Trim()
            + (hasUnits && under.Cells.ElementAtOrDefault(column)?.Trim() is { Length: > 0 } unit and not "-" ? unit[0] is '(' or '[' ? $" {unit}" : $" ({unit})" : "")).ToArray();
        var numeric = Enumerable.Range(0, headers.Length).Where(column => data.Any(row => row.Line > header.Line && CellText.Parse(row.Cells.ElementAtOrDefault(column) ?? "").IsValue)).ToArray();

        var place = $"{path}, line {Math.Max(header.Line, 1)}";
        string Listed(IEnumerable<int> columns) => string.Join(", ", columns.Select(column => $"{column + 1} '{headers[column]}'"));
        var taken = chosen.ToDictionary(choice => choice.Key, choice =>
            Enumerable.Range(0, headers.Length).Where(column => Role.Squash(headers[column]) == Role.Squash(choice.Value) || Role.Squash(headers[column].Split('(', '[')[0]) == Role.Squash(choice.Value)).ToArray() is [var only] ? only
            : int.TryParse(choice.Value, out var number) && number >= 1 && number <= headers.Length ? number - 1
            : throw new InputException($"{place}: --column {choice.Key}={choice.Value} does not name exactly one of: {Listed(Enumerable.Range(0, headers.Length))}."));
        foreach (var role in roles.Where(role => !taken.ContainsKey(role.Name)).ToArray())
        {
            var fits = numeric.Except(taken.Values).Select(column => (Column: column, Match: role.Match(headers[column])))
                .Where(fit => fit.Match.Score > 0 && roles.All(other => other.Match(headers[fit.Column]).Score <= fit.Match.Score)).ToArray();
            fits = fits.Where(fit => fit.Match.Unit is null || role.AnyUnit || role.Knows(fit.Match.Unit)).ToArray() is [_, ..] usable ? usable : fits;
            // A second probe is a real rival to the first; a "fill time" is none to the time.
            var least = fits.Select(fit => role == Role.Time ? fit.Match.Score : Math.Min(fit.Match.Score, 2)).DefaultIfEmpty().Max();
            var rivals = fits.Where(fit => fit.Match.Score >= least).Select(fit => fit.Column).ToArray();
            if (rivals.Length > 0)
            {
                taken[role.Name] = rivals is [var one] ? one : throw new InputException($"{place}: columns {Listed(rivals)} could each be the {role.Name}. Choose with --column {role.Name}=NUMBER.");
            }
        }

        // Only where nothing else is left, and the columns have no names to contradict it, does position decide.
        var (open, spare) = (roles.Where(role => !role.Optional && !taken.ContainsKey(role.Name)).ToArray(), numeric.Except(taken.Values).ToArray());
        foreach (var (role, index) in open.Select((role, index) => (role, index)))
        {
            taken[role.Name] = open.Length == spare.Length && Role.Squash(headers[spare[index]].Split('(', '[')[0]) is var name && (name.Length == 0 || name.StartsWith("unnamed", StringComparison.Ordinal))
                ? spare[index]
                : throw new InputException($"{place}: no column is recognised as the {role.Name}. Choose with --column {role.Name}=NAME_OR_NUMBER from: {Listed(numeric)}. If the names look garbled, give --encoding.");
            warnings.Add($"Column {spare[index] + 1} has no name, and was taken as the {role.Name}.");
        }

        if (taken.Values.Distinct().Count() < taken.Count)
        {
            throw new InputException($"{place}: --column gives one column two roles.");
        }

        Binding[] bindings = [.. roles.Where(role => taken.ContainsKey(role.Name)).Select(role =>
            new Binding(role, taken[role.Name], headers[taken[role.Name]], units.GetValueOrDefault(role.Name) ?? role.Match(headers[taken[role.Name]]).Unit))];
        return new Heading(hasUnits ? under.Line : header.Line, header.Line > 0 ? header.Cells.Length : width, bindings);
    }
}
