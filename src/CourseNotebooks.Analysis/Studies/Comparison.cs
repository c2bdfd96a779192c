namespace CourseNotebooks.Analysis;

/// <summary>Sets computed values against one published value, and makes the row that shows the outcome.</summary>
internal sealed class Comparison
{
    // Forgives only the binary rounding of a value that lies exactly on the limit.
    private const double RoundingMargin = 1e-9;

    private readonly Study _study;
    private readonly PublishedValue _published;

    // A text for each printed row, and the indices of the rows that count.
    private readonly string[] _printed;
    private readonly int[] _counted;

    public Comparison(Study study, PublishedValue published)
    {
        _study = study;
        _published = published;
        _printed = published.Printed(study);
        _counted = [.. Enumerable.Range(0, _printed.Length).Where(row => _printed[row].Length > 0)];
        if (_counted.Length == 0)
        {
            throw new InputException($"{published.Place}: no printed value is in the rows chosen.");
        }
    }

    /// <summary>The row of a value that is shown but cannot be recomputed.</summary>
    public CheckRow Report()
    {
        if (_published.Expect != CheckRow.Reported)
        {
            throw WrongMethod(rightOne: nameof(Study.Check));
        }

        var printed = _counted.Length == 1 ? _printed[_counted[0]] : "";
        return Row(printed, computed: null, CheckRow.Reported, _published.Note);
    }

    /// <summary>Judges computed values, one for each printed row.</summary>
    public CheckRow Judge(double[] computed)
    {
        if (computed.Length != _printed.Length)
        {
            throw new ArgumentException(
                $"The check '{_published.Id}' takes {_printed.Length} computed values, one for each printed row, "
                    + $"but was given {computed.Length}."
            );
        }

        if (_published.Expect == CheckRow.Reported)
        {
            throw WrongMethod(rightOne: nameof(Study.Reported));
        }

        var worst = _counted.MaxBy(row => MissAt(row, computed));
        double? shown = double.IsFinite(computed[worst]) ? computed[worst] : null;
        var fault = FindFault(computed, worst);
        if (fault is not null)
        {
            return Row(_printed[worst], shown, CheckRow.Failed, fault);
        }

        return Row(_printed[worst], shown, _published.Expect, _published.Note);
    }

    /// <summary>Why the computed values do not stand as expected to the printed ones; null if they do.</summary>
    private string? FindFault(double[] computed, int worst)
    {
        if (_counted.Any(row => !double.IsFinite(computed[row])))
        {
            return "A computed value is not a number.";
        }

        var outside = _counted.Count(row => MissAt(row, computed) > 1);
        if (_published.Expect == CheckRow.Reproduced && outside > 0)
        {
            var tolerance = Numbers.Format(_published.ToleranceAt(_printed[worst]));
            var where = _published.IsTable ? $"; the worst is row {worst + 1}" : "";
            return $"{outside} of {_counted.Length} outside the tolerance of {tolerance}{where}.";
        }

        var inside = _counted.Length - outside;
        if (_published.Expect == CheckRow.Differs && inside > 0)
        {
            return $"Expected to differ, but {inside} of {_counted.Length} agree.";
        }

        var recomputed = _published.Recomputed;
        if (recomputed.Length == 0)
        {
            return null;
        }

        var miss = Miss(computed[worst], recomputed, PrintedNumber.HalfLastDigit(recomputed, _published.Place));
        return miss > 1 ? $"Expected the recomputed value {recomputed}." : null;
    }

    private double MissAt(int row, double[] computed) =>
        Miss(computed[row], _printed[row], _published.ToleranceAt(_printed[row]));

    /// <summary>The distance from a printed number, counted in tolerances: above 1 is outside.</summary>
    private double Miss(double computed, string printed, double tolerance)
    {
        if (!double.IsFinite(computed))
        {
            return double.PositiveInfinity;
        }

        var distance = Math.Abs(computed - StrictCsv.Number(printed, _published.Place));

        // The epsilon keeps a tolerance of zero from dividing zero by zero.
        var limit = (tolerance * (1 + RoundingMargin)) + double.Epsilon;
        return distance / limit;
    }

    private CheckRow Row(string printed, double? computed, string status, string note)
    {
        double? number = printed.Length > 0 ? StrictCsv.Number(printed, _published.Place) : null;
        return new CheckRow(
            _published.Id,
            _study.Name,
            _published.DescriptionWithUnit,
            printed,
            number,
            computed,
            _counted.Length,
            status,
            note,
            _published.Origin
        );
    }

    private ArgumentException WrongMethod(string rightOne) =>
        new($"The value '{_published.Id}' is listed as '{_published.Expect}': use {rightOne}.");
}
