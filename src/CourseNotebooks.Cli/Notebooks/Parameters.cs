using System.Globalization;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>Fills the cell tagged <c>parameters</c>. A value is parsed as its declared type and written back as a literal, so it can never be code.</summary>
internal static partial class Parameters
{
    /// <summary>Sets each named parameter. A name may repeat only for an array, whose elements the values then are.</summary>
    public static Notebook Fill(Notebook notebook, IEnumerable<KeyValuePair<string, string>> settings)
    {
        foreach (var setting in settings.GroupBy(setting => setting.Key, setting => setting.Value))
        {
            var declared = notebook.Code.Where(cell => cell.Has("parameters")).SelectMany(Declarations).ToList();
            var found = declared.Find(declaration => declaration.Name == setting.Key) ?? throw new InputException(
                $"{notebook.Label} has no parameter '{setting.Key}'. "
                + (declared.Count > 0 ? $"Its parameters are: {string.Join(", ", declared.Select(declaration => declaration.Name))}." : "No cell tagged 'parameters' declares any."));
            var literal = Literal(found, [.. setting], $"{notebook.Label}, {found.Cell}: the parameter '{found.Name}'");
            var filled = found.Cell with { Source = found.Cell.Source[..found.Value.Start] + literal + found.Cell.Source[found.Value.End..] };
            notebook = notebook with { Cells = [.. notebook.Cells.Select(cell => cell.Id == filled.Id ? filled : cell)] };
        }

        return notebook;
    }

    private static IEnumerable<Declaration> Declarations(Cell cell)
    {
        // Blank out comments and the insides of strings and brackets, keeping every position, so that only top-level code is matched.
        var masked = CommentOrString().Replace(cell.Source, token => token.Value[0] is '/' or '#' ? new string(' ', token.Length) : new string(token.Value[^1], token.Length));
        masked = Bracketed().Replace(masked, inside => inside.Length == 2 ? inside.Value : new string('~', inside.Length));
        foreach (Match statement in Statement().Matches(masked))
        {
            foreach (var (name, value) in statement.Groups["name"].Captures.Zip(statement.Groups["value"].Captures))
            {
                var type = statement.Groups["type"].Value;
                var text = value.Value.TrimEnd();
                yield return new Declaration(cell, name.Value, type == "var" ? TypeOf(text) : type, type == "var", value.Index..(value.Index + text.Length));
            }
        }
    }

    private static string TypeOf(string literal) => literal switch
    {
        "true" or "false" => "bool",
        _ when literal.All(character => character == '"') => "string",
        _ when NumberLiteral().Match(literal) is { Success: true } number => number.Groups["suffix"].Value.ToUpperInvariant() switch
        {
            "F" => "float",
            "M" => "decimal",
            "L" => "long",
            "" when !literal.AsSpan().ContainsAny(".eE") => long.TryParse(literal.Replace("_", ""), out var whole) && whole != (int)whole ? "long" : "int",
            _ => "double",
        },
        _ => "var",
    };

    private static string Literal(Declaration parameter, string[] values, string subject)
    {
        var type = parameter.Type.TrimEnd('?');
        if (type.EndsWith("[]", StringComparison.Ordinal))
        {
            var elements = type == "string[]" ? values : values.Where(value => value.Length > 0).SelectMany(value => value.Split(','));
            return $"[{string.Join(", ", elements.Select(element => Scalar(type[..^2], element, subject)))}]";
        }

        return values is not [var only] ? throw new InputException($"{subject} is set {values.Length} times.")
            : only.Length == 0 && parameter.Type.EndsWith('?') ? "null"
            : Scalar(type, only, subject) + (parameter.Inferred && type == "double" ? "d" : "");
    }

    private static string Scalar(string type, string value, string subject)
    {
        var invariant = CultureInfo.InvariantCulture;
        return type switch
        {
            "string" => $"\"{string.Concat(value.Select(Escaped))}\"",
            "bool" when bool.TryParse(value, out var flag) => flag ? "true" : "false",
            "int" when int.TryParse(value, NumberStyles.Integer, invariant, out var number) => number.ToString(invariant),
            "long" when long.TryParse(value, NumberStyles.Integer, invariant, out var number) => number.ToString(invariant) + "L",
            "double" when double.TryParse(value, NumberStyles.Float, invariant, out var number) && double.IsFinite(number) => number.ToString(invariant),
            "float" when float.TryParse(value, NumberStyles.Float, invariant, out var number) && float.IsFinite(number) => number.ToString(invariant) + "f",
            "decimal" when decimal.TryParse(value, NumberStyles.Float, invariant, out var number) => number.ToString(invariant) + "m",
            "bool" => throw new InputException($"{subject} is a bool, and '{value}' is neither true nor false."),
            "int" or "long" => throw new InputException($"{subject} is declared {type}, and '{value}' is not a whole number that fits."),
            "double" or "float" or "decimal" => throw new InputException($"{subject} is declared {type}, and '{value}' is not a finite number with a decimal point."),
            _ => throw new InputException($"{subject} cannot be set: declare it as a number, bool or string type, not {type}."),
        };
    }

    private static string Escaped(char character) =>
        character is '"' or '\\' ? $"\\{character}"
        : char.IsControl(character) || char.IsSurrogate(character) || character is '\u2028' or '\u2029' ? $"\\u{(int)character:x4}"
        : character.ToString();

    [GeneratedRegex(""""//.*|^\s*#.*|/\*[\s\S]*?\*/|("{3,})[\s\S]*?\1|@"(?:[^"]|"")*"|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'"""", RegexOptions.Multiline)]
    private static partial Regex CommentOrString();

    [GeneratedRegex(@"[(\[{](?>[^()\[\]{}]+|(?<open>[(\[{])|(?<-open>[)\]}]))*(?(open)(?!))[)\]}]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"(?<=^|[;~])\s*(?:(?:const|static|readonly)\s+)*(?<type>[\w.]+\??(?:\[\])?\??)\s+(?:(?<name>\w+)\s*=\s*(?<value>[^,;>][^,;]*)(?:,\s*|(?=;)))+;")]
    private static partial Regex Statement();

    [GeneratedRegex(@"^[-+]?[\d_]*\.?[\d_]+(?:[eE][-+]?\d+)?(?<suffix>[dDfFmMlL]?)$")]
    private static partial Regex NumberLiteral();

    private sealed record Declaration(Cell Cell, string Name, string Type, bool Inferred, Range Value);
}
