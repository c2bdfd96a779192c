using System.Reflection;
using System.Runtime.Loader;

namespace CourseNotebooks.Scripting;

/// <summary>Holds one notebook's compiled cells, so that they can all be let go at its end.</summary>
internal sealed class SubmissionLoader() : AssemblyLoadContext("notebook", isCollectible: true)
{
    public Assembly Load(Submission submission) =>
        LoadFromStream(new MemoryStream(submission.Image), new MemoryStream(submission.Symbols));
}
