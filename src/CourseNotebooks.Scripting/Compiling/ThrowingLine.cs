using System.Diagnostics;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace CourseNotebooks.Scripting;

/// <summary>Finds an exception's line in a submission's symbols, since stack traces in a browser have none.</summary>
internal static class ThrowingLine
{
    /// <summary>The innermost line of the submission itself, from 1; null if the trace has none of it.</summary>
    public static int? In(Submission submission, Exception thrown)
    {
        using var symbols = MetadataReaderProvider.FromPortablePdbStream(new MemoryStream(submission.Symbols));
        foreach (var frame in new StackTrace(thrown).GetFrames())
        {
            var method = frame.GetMethod();
            if (method is null || method.Module.Assembly.GetName().Name != submission.Name)
            {
                continue;
            }

            var handle = MetadataTokens.MethodDefinitionHandle(method.MetadataToken);
            var points = symbols.GetMetadataReader().GetMethodDebugInformation(handle).GetSequencePoints();
            var passed = points.Where(point => !point.IsHidden && point.Offset <= frame.GetILOffset()).ToList();
            if (passed.Count > 0)
            {
                return passed[^1].StartLine;
            }
        }

        return null;
    }
}
