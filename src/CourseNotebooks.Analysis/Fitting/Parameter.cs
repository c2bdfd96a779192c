namespace CourseNotebooks.Analysis;

/// <summary>A parameter to fit.</summary>
/// <param name="Name">What the model and the result call it.</param>
/// <param name="Start">The first guess, or the value if it is fixed.</param>
/// <param name="Min">The lower bound.</param>
/// <param name="Max">The upper bound.</param>
/// <param name="Fixed">Whether to hold it at its start.</param>
/// <param name="Unit">Shown beside the value.</param>
public sealed record Parameter(string Name, double Start, double Min = double.NegativeInfinity, double Max = double.PositiveInfinity, bool Fixed = false, string Unit = "");

/// <summary>One value for each parameter, read by name: <c>p["a"]</c>.</summary>
public sealed class ParameterValues
{
    private readonly string[] _names;
    private readonly double[] _values;

    internal ParameterValues(string[] names, double[] values) => (_names, _values) = (names, values);

    /// <summary>The value of the named parameter.</summary>
    public double this[string name] => _values[IndexOf(_names, name)];

    internal double this[int index] => _values[index];

    internal static int IndexOf(string[] names, string name)
    {
        for (var index = 0; index < names.Length; index++)
        {
            if (names[index] == name)
            {
                return index;
            }
        }

        throw new KeyNotFoundException($"There is no parameter '{name}'. The parameters are: {string.Join(", ", names)}.");
    }
}
