namespace CourseNotebooks.Analysis;

/// <summary>Gives each role its columns: the user's choice, else by name, else by position.</summary>
internal sealed class RoleMatcher(
    string path,
    TableHeader header,
    IReadOnlyList<Role> roles,
    RoleChoices choices,
    ReadingNotes notes
)
{
    // What the user gives to have an optional column ignored.
    private const string NoColumn = "none";

    private readonly Dictionary<string, int[]> _columnsOfRole = [];
    private readonly Dictionary<(string Role, int Column), Candidate> _weighed = [];

    private int[] AllColumns => [.. Enumerable.Range(0, header.Labels.Length)];

    private int[] NumericColumns => Array.FindAll(AllColumns, column => header.Samples[column].Values.Length > 0);

    private IEnumerable<int> TakenColumns => _columnsOfRole.Values.SelectMany(columns => columns);

    private Role[] OpenRoles => [.. roles.Where(role => !_columnsOfRole.ContainsKey(role.Name))];

    public void TakeUserChoices()
    {
        foreach (var role in roles)
        {
            if (choices.ColumnOf(role) is not { } choice)
            {
                continue;
            }

            var column = ColumnNamed(choice) ?? ColumnNumbered(choice);
            if (column is null && !(role.Optional && choice == NoColumn))
            {
                throw Fault($"--column {role.Name}={choice} does not name exactly one of: {Listed(AllColumns)}.");
            }

            _columnsOfRole[role.Name] = column is null ? [] : [column.Value];
        }
    }

    public void MatchByName()
    {
        foreach (var role in OpenRoles)
        {
            var fitting = ColumnsThatFit(role);
            var rivals = new Rivals(role, fitting);
            var parts = rivals.PartsOfOneTime();
            rivals.Narrow();
            if (rivals.Left.Exists(candidate => parts.Contains(candidate.Column)))
            {
                throw Fault(
                    $"columns {Listed(parts)} each hold a part of the time. "
                        + "Add them up in one column, and name it with --column time=NAME_OR_NUMBER."
                );
            }

            var columns = rivals.Left.Select(candidate => candidate.Column).ToArray();
            if (columns.Length > 1 && !role.AllowsSeveral)
            {
                throw Fault(
                    $"columns {Listed(columns)} could each be the {role.Name}. Choose with --column {role.Name}=NUMBER."
                );
            }

            if (columns.Length > 0)
            {
                _columnsOfRole[role.Name] = columns;
                NotePassedOver(role, fitting, rivals);
            }
        }
    }

    /// <summary>Position decides only where nothing else is left, and no name contradicts it.</summary>
    public void MatchUnnamedByPosition()
    {
        var needed = Array.FindAll(OpenRoles, role => !role.Optional);
        var spare = NumericColumns.Except(TakenColumns).ToArray();
        foreach (var (position, role) in needed.Index())
        {
            if (needed.Length != spare.Length || HasName(spare[position]))
            {
                throw Unrecognised(role);
            }

            _columnsOfRole[role.Name] = [spare[position]];
            notes.Warnings.Add($"Column {spare[position] + 1} has no name, and was taken as the {role.Name}.");
        }
    }

    public List<Binding> Bindings()
    {
        if (TakenColumns.Distinct().Count() < TakenColumns.Count())
        {
            throw Fault("--column gives one column two roles.");
        }

        var bindings = new List<Binding>();
        foreach (var role in roles)
        {
            foreach (var (index, column) in _columnsOfRole.GetValueOrDefault(role.Name, []).Index())
            {
                var binding = Bind(role, Weigh(role, column)) with { Ordinal = index + 1 };
                bindings.Add(role.IsTime ? DatePairing.Pair(binding, header, notes) : binding);
            }
        }

        return bindings;
    }

    private Binding Bind(Role role, Candidate candidate)
    {
        var label = header.Labels[candidate.Column];
        var binding = new Binding(role, candidate.Column, label, candidate.Unit)
        {
            IsChosen = choices.ColumnOf(role) is not null,
        };
        if (choices.UnitOf(role) is { } chosen)
        {
            return binding with { Unit = chosen, UnitIsChosen = true };
        }

        if (candidate.Likeness == Likeness.ByUnit && !binding.IsChosen)
        {
            notes.Infer(role.Name, $"column {Listed([candidate.Column])}", "its unit suits", $"--column {role.Name}=");
        }

        if (candidate.UnitLine is { } line)
        {
            notes.Infer($"unit of '{label}'", candidate.Unit!, $"line {line} gives it", $"--unit {role.Name}=");
        }

        return binding with
        {
            UnitColumn = candidate.UnitColumn,
        };
    }

    private void NotePassedOver(Role role, List<Candidate> fitting, Rivals rivals)
    {
        var others = fitting.Except(rivals.Left).Where(other => !other.Sample.IsDays).ToList();
        if (others.Count > 0)
        {
            var taken = Listed(rivals.Left.Select(candidate => candidate.Column));
            var passedOver = Listed(others.Select(candidate => candidate.Column));
            notes.Infer(role.Name, $"column {taken} and not {passedOver}", rivals.Evidence!, $"--column {role.Name}=");
        }
    }

    // The very text comes first, since "T" and "t" squash to one.
    private int? ColumnNamed(string name)
    {
        var named = Array.FindAll(AllColumns, column => header.Labels[column] == name);
        if (named.Length == 0)
        {
            named = Array.FindAll(AllColumns, column => HeaderLabel.AnswersTo(header.Labels[column], name));
        }

        return named.Length == 1 ? named[0] : null;
    }

    private int? ColumnNumbered(string text)
    {
        var exists = int.TryParse(text, out var number) && number >= 1 && number <= header.Labels.Length;
        return exists ? number - 1 : null;
    }

    private List<Candidate> ColumnsThatFit(Role role)
    {
        var fitting = new List<Candidate>();
        foreach (var column in AllColumns.Except(TakenColumns))
        {
            var candidate = Weigh(role, column);
            if (
                candidate.Likeness > Likeness.None
                && candidate.Sample.HoldsValuesFor(role)
                && !FitsAnotherBetter(candidate)
                && !IsAnothersWholeName(role, column)
            )
            {
                fitting.Add(candidate);
            }
        }

        // An extra that the analysis can do without is no reason to refuse a file.
        if (role.Optional && role.AllowsSeveral)
        {
            fitting.RemoveAll(candidate =>
                candidate.Unit is not null && !role.TakesAnyUnit && !role.KnowsUnit(candidate.Unit)
            );
        }

        return fitting;
    }

    private bool FitsAnotherBetter(Candidate candidate) =>
        roles.Any(other => Weigh(other, candidate.Column).Likeness > candidate.Likeness);

    // "Conc in" is an inlet's name, and not a concentration in inches.
    private bool IsAnothersWholeName(Role role, int column)
    {
        var name = Spelling.Squash(header.Labels[column]);
        return !role.IsCalled(name) && roles.Any(other => other.IsCalled(name));
    }

    // pandas writes "Unnamed: 0" over a column that had no name.
    private bool HasName(int column)
    {
        var name = Spelling.Squash(HeaderLabel.BeforeBrackets(header.Labels[column]));
        return name.Length > 0 && !name.StartsWith("unnamed", StringComparison.Ordinal);
    }

    private Candidate Weigh(Role role, int column)
    {
        if (!_weighed.TryGetValue((role.Name, column), out var candidate))
        {
            candidate = Candidate.Of(role, header, column);
            _weighed[(role.Name, column)] = candidate;
        }

        return candidate;
    }

    private InputException Unrecognised(Role role)
    {
        foreach (var column in AllColumns.Except(TakenColumns))
        {
            var candidate = Weigh(role, column);
            if (candidate.Likeness >= Likeness.ByWord && !candidate.Sample.HoldsValuesFor(role))
            {
                var first = candidate.Sample.Texts.FirstOrDefault();
                var cause = first is null ? "it is empty" : $"'{first}' is not a number, with or without a known unit";
                return Fault($"column {Listed([column])} is named as the {role.Name}, but {cause}.");
            }
        }

        var misfits = NumericColumns.Select(column => role.ExplainMisfit?.Invoke(header.Labels[column]));
        var advice = misfits.OfType<string>().FirstOrDefault("If the names look garbled, give --encoding.");
        return Fault(
            $"no column is recognised as the {role.Name}. "
                + $"Choose with --column {role.Name}=NAME_OR_NUMBER from: {Listed(NumericColumns)}. {advice}"
        );
    }

    private string Listed(IEnumerable<int> columns) =>
        string.Join(", ", columns.Select(column => $"{column + 1} '{header.Labels[column]}'"));

    private InputException Fault(string cause) => new($"{path}, line {Math.Max(header.Line, 1)}: {cause}");
}
