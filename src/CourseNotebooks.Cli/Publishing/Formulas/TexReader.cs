namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>Reads a formula's tokens and arguments. What is malformed throws a <see cref="FormatException"/>.</summary>
internal sealed class TexReader
{
    private const int MostTokens = 200_000;

    private readonly Stack<string> _unread = new();
    private int _inserted;

    public TexReader(string tex) => Insert(Tex.Tokens(tex));

    public bool AtEnd => _unread.Count == 0;

    /// <summary>Puts tokens before those that are still to be read.</summary>
    public void Insert(List<string> tokens)
    {
        _inserted += tokens.Count;
        if (_inserted > MostTokens)
        {
            throw new FormatException("A macro expands without end");
        }

        for (var index = tokens.Count - 1; index >= 0; index--)
        {
            _unread.Push(tokens[index]);
        }
    }

    public string Next()
    {
        if (!_unread.TryPop(out var token))
        {
            throw new FormatException("A macro's argument is missing or is not closed");
        }

        return token;
    }

    /// <summary>The next token that is not a space, which is left unread; null at the end.</summary>
    public string? Peek()
    {
        while (!AtEnd && string.IsNullOrWhiteSpace(_unread.Peek()))
        {
            _unread.Pop();
        }

        return AtEnd ? null : _unread.Peek();
    }

    /// <summary>Reads a token if it comes next, after any spaces.</summary>
    public bool Take(string token)
    {
        if (Peek() != token)
        {
            return false;
        }

        _unread.Pop();
        return true;
    }

    /// <summary>What the next braces hold, or else the next token.</summary>
    public List<string> Argument() => Take("{") ? Until("}") : [Next()];

    /// <summary>What the next square brackets hold; null if none come next.</summary>
    public List<string>? OptionalArgument() => Take("[") ? Until("]") : null;

    private List<string> Until(string closing)
    {
        var tokens = new List<string>();
        var depth = 0;
        for (var token = Next(); depth > 0 || token != closing; token = Next())
        {
            tokens.Add(token);
            if (token == "{")
            {
                depth++;
            }
            else if (token == "}")
            {
                depth--;
            }
        }

        return tokens;
    }
}
