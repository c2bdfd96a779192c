using System.Globalization;

namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>
/// The macros that one notebook has defined so far. They are written out in each formula, which then means the same
/// wherever it is shown: in a book, or quoted on another page.
/// </summary>
internal sealed class Macros
{
    private readonly Dictionary<string, Macro> _defined = [];

    /// <summary>Learns a formula's definitions, and returns the rest with its macros written out.</summary>
    /// <exception cref="FormatException">A definition or a use is malformed.</exception>
    public string Expand(string tex)
    {
        var reader = new TexReader(tex);
        var expanded = new List<string>();
        while (!reader.AtEnd)
        {
            var token = reader.Next();
            if (!_defined.TryGetValue(token, out var macro))
            {
                if (!ReadDefinition(token, reader))
                {
                    expanded.Add(token);
                }
            }
            else if (macro.IsAliasOfBuiltIn)
            {
                expanded.AddRange(macro.Body);
            }
            else
            {
                reader.Insert(Substitute(macro.Body, ReadArguments(macro, reader)));
            }
        }

        return Tex.Join(expanded);
    }

    /// <summary>Returns false if the command defines nothing.</summary>
    private bool ReadDefinition(string command, TexReader reader)
    {
        switch (command)
        {
            case @"\newcommand" or @"\renewcommand":
                _defined[ReadName(reader)] = ReadCommand(reader);
                return true;
            case @"\providecommand":
                _defined.TryAdd(ReadName(reader), ReadCommand(reader));
                return true;
            case @"\def" or @"\gdef":
                _defined[ReadName(reader)] = ReadDef(reader);
                return true;
            case @"\let":
                _defined[ReadName(reader)] = ReadAlias(reader);
                return true;
            case @"\DeclareMathOperator":
                DefineOperator(reader);
                return true;
            case @"\newenvironment" or @"\renewenvironment":
                DefineEnvironment(reader);
                return true;
            default:
                // Every definition is global already.
                return command == @"\global";
        }
    }

    private static string ReadName(TexReader reader)
    {
        reader.Take("*");
        return string.Concat(reader.Argument()).Trim();
    }

    private static Macro ReadCommand(TexReader reader)
    {
        var count = string.Concat(reader.OptionalArgument() ?? ["0"]);
        if (!int.TryParse(count, CultureInfo.InvariantCulture, out var parameters))
        {
            throw new FormatException($"'{count}' is not a number of arguments");
        }

        var firstByDefault = reader.OptionalArgument();
        return new Macro(reader.Argument(), parameters, firstByDefault);
    }

    private static Macro ReadDef(TexReader reader)
    {
        var parameters = 0;
        while (reader.Take("#"))
        {
            reader.Next();
            parameters++;
        }

        if (reader.Peek() != "{")
        {
            throw new FormatException(@"Only #1, #2 and so on may come between \def's name and its braces");
        }

        return new Macro(reader.Argument(), parameters);
    }

    private Macro ReadAlias(TexReader reader)
    {
        reader.Take("=");
        var original = reader.Argument();
        return _defined.GetValueOrDefault(string.Concat(original)) ?? new Macro(original) { IsAliasOfBuiltIn = true };
    }

    private void DefineOperator(TexReader reader)
    {
        var command = reader.Take("*") ? @"\operatorname*" : @"\operatorname";
        var name = ReadName(reader);
        _defined[name] = new Macro([.. Tex.Tokens(command), "{", .. reader.Argument(), "}"]);
    }

    private void DefineEnvironment(TexReader reader)
    {
        var name = ReadName(reader);
        _defined[$@"\begin{{{name}}}"] = ReadCommand(reader);
        _defined[$@"\end{{{name}}}"] = new Macro(reader.Argument());
    }

    private static List<List<string>> ReadArguments(Macro macro, TexReader reader)
    {
        var arguments = new List<List<string>>();
        if (macro.FirstByDefault is not null)
        {
            arguments.Add(reader.OptionalArgument() ?? macro.FirstByDefault);
        }

        while (arguments.Count < macro.Parameters)
        {
            arguments.Add(reader.Argument());
        }

        return arguments;
    }

    private static List<string> Substitute(List<string> body, List<List<string>> arguments)
    {
        var tokens = new List<string>();
        for (var index = 0; index < body.Count; index++)
        {
            var mayBeParameter = body[index] == "#" && index + 1 < body.Count;
            var number = mayBeParameter ? body[index + 1][0] - '0' : 0;
            if (number >= 1 && number <= arguments.Count)
            {
                tokens.AddRange(arguments[number - 1]);
                index++;
            }
            else
            {
                tokens.Add(body[index]);
            }
        }

        return tokens;
    }

    private sealed record Macro(List<string> Body, int Parameters = 0, List<string>? FirstByDefault = null)
    {
        /// <summary>It keeps KaTeX's meaning of a command, even once that command is redefined.</summary>
        public bool IsAliasOfBuiltIn { get; init; }
    }
}
