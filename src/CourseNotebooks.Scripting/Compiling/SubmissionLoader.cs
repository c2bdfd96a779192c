using System.Reflection;
using System.Runtime.Loader;

namespace CourseNotebooks.Scripting;

/// <summary>Holds one notebook's compiled cells, so that they can all be let go at its end.</summary>
internal sealed class SubmissionLoader() : AssemblyLoadContext("notebook", isCollectible: true)
{
    private static readonly Assembly Host = typeof(SubmissionLoader).Assembly;

    public Assembly Load(Submission submission) =>
        LoadFromStream(new MemoryStream(submission.Image), new MemoryStream(submission.Symbols));

    // The host may be in a context of its own, with its compiler; everything else is in the default one.
    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name == Host.GetName().Name ? Host : null;
}
