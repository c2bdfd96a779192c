namespace CourseNotebooks.Analysis;

/// <summary>Turns a column's values from the file's units into its role's.</summary>
internal sealed class UnitConverter
{
    private readonly RawColumn _column;
    private readonly Role _role;
    private readonly string? _columnUnit;

    private UnitConverter(RawColumn column, string? columnUnit)
    {
        _column = column;
        _role = column.Binding.Role;
        _columnUnit = Spelling.Squash(columnUnit).Length > 0 ? columnUnit : null;
    }

    /// <summary>Converts the values in place.</summary>
    /// <param name="column">Its cells may state units of their own.</param>
    /// <param name="columnUnit">The unit of those that do not; null if none is stated.</param>
    /// <param name="lines">The line of each value.</param>
    public static DataColumn Convert(RawColumn column, string? columnUnit, List<int> lines)
    {
        var converter = new UnitConverter(column, columnUnit);
        var stated = converter._columnUnit ?? column.CellUnits.Find(run => run.Unit is not null).Unit;
        if (converter._role.Unit.Length == 0)
        {
            converter.RequireOneUnit(stated);
            return new DataColumn(column.Binding, column.Values, stated, stated);
        }

        var measure = converter.MeasureOf(stated);
        converter.ConvertEachRun(measure, lines);
        return new DataColumn(column.Binding, column.Values, measure.Unit, stated);
    }

    private void RequireOneUnit(string? stated)
    {
        foreach (var (line, unit) in _column.CellUnits)
        {
            if (unit is not null && !Spelling.AreSame(unit, stated!))
            {
                throw UnitChanges(line, stated, unit);
            }
        }
    }

    private Measure MeasureOf(string? unit)
    {
        var measure = _role.MeasureOf(unit ?? _role.Unit);
        if (measure is null)
        {
            var header = _column.Binding.Header;
            var misfit = _column.Binding.UnitIsChosen ? null : _role.ExplainMisfit?.Invoke(header);
            var advice = misfit ?? $"If it is misnamed, give --unit {_role.Name}=UNIT.";
            throw new InputException(
                $"{_column.Path}: the unit '{unit}' of column '{header}' cannot be turned into {_role.Unit}. {advice}"
            );
        }

        return measure;
    }

    private void ConvertEachRun(Measure measure, List<int> lines)
    {
        var runs = _column.CellUnits;
        var row = 0;
        for (var run = 0; run < runs.Count; run++)
        {
            var end = run + 1 < runs.Count ? runs[run + 1].Line : int.MaxValue;
            var (factor, offset) = Conversion(measure, runs[run].Line, runs[run].Unit);
            for (; row < lines.Count && lines[row] < end; row++)
            {
                _column.Values[row] = (_column.Values[row] * factor) + offset;
                if (double.IsInfinity(_column.Values[row]))
                {
                    throw _column.Fault(lines[row], "the value is too large.");
                }
            }
        }
    }

    private (double Factor, double Offset) Conversion(Measure measure, int line, string? cellUnit)
    {
        var unit = cellUnit ?? _columnUnit ?? UnitOfBareCell(line);
        if (!measure.Units.Knows(unit))
        {
            throw UnitChanges(line, _columnUnit ?? measure.Unit, unit);
        }

        return measure.Units.Between(unit, measure.Unit);
    }

    // Among cells that all state one unit, a bare number is in that unit.
    private string UnitOfBareCell(int line)
    {
        var stated = _column.CellUnits.Select(run => run.Unit).OfType<string>().DistinctBy(Spelling.Squash).ToList();
        if (stated.Count > 1)
        {
            throw _column.Fault(
                line,
                $"it has no unit, and others are in {string.Join(" and ", stated)}. Give it one."
            );
        }

        return stated.FirstOrDefault(_role.Unit);
    }

    private InputException UnitChanges(int line, string? before, string after) =>
        _column.Fault(line, $"the unit changes from {before} to {after}. Convert the file to one unit, or split it.");
}
