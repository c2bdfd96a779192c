using System.Text;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Running;

/// <summary>What a cell has shown so far, as Jupyter would hold it.</summary>
internal sealed class ShownOutputs
{
    private readonly List<Entry> _entries = [];
    private readonly Dictionary<string, int> _placeById = [];

    /// <summary>The length of all that was added, including what was later replaced.</summary>
    public long Characters { get; private set; }

    /// <summary>
    /// Adds an output. More of the same stream joins the last one, and a known id replaces the output that has it.
    /// </summary>
    public void Add(Output output, string? id)
    {
        Characters += output.Text.Length + (output.Alternatives?.Sum(other => (long)other.Text.Length) ?? 0);
        if (output.IsStream && _entries.Count > 0 && _entries[^1].First.Type == output.Type)
        {
            _entries[^1].Text.Append(output.Text);
            return;
        }

        var entry = new Entry(output, new StringBuilder(output.Text));
        if (id is not null && !_placeById.TryAdd(id, _entries.Count))
        {
            _entries[_placeById[id]] = entry;
        }
        else
        {
            _entries.Add(entry);
        }
    }

    public Output[] ToArray() => [.. _entries.Select(entry => entry.First with { Text = entry.Text.ToString() })];

    private sealed record Entry(Output First, StringBuilder Text);
}
