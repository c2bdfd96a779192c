namespace CourseNotebooks.Cli.Teaching;

/// <summary>Someone who is on the roster or handed something in.</summary>
internal sealed class Student(string name, string id, RosterEntry? entry)
{
    /// <summary>Unlike any other's in the class, once the class list is made.</summary>
    public string Name { get; set; } = name;

    /// <summary>From the roster, or else from a download's name; empty if neither gives one.</summary>
    public string Id { get; set; } = id;

    public RosterEntry? Entry => entry;

    public List<Submission> Submissions { get; } = [];

    /// <summary>What the lecturer should know of whose the work is. These may name other students.</summary>
    public List<string> Notes { get; } = [];
}
