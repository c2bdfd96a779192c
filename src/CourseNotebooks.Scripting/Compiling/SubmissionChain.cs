using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace CourseNotebooks.Scripting;

/// <summary>Compiles a notebook's code as the kernel does: each part sees all that compiled before it.</summary>
internal sealed class SubmissionChain
{
    private static readonly CSharpParseOptions Script = new(
        LanguageVersion.CSharp14,
        DocumentationMode.None,
        SourceCodeKind.Script
    );

    private static readonly string[] Usings =
    [
        "System",
        "System.Text",
        "System.Collections",
        "System.Collections.Generic",
        "System.Threading.Tasks",
        "System.Linq",
    ];

    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        usings: Usings,
        allowUnsafe: true,
        concurrentBuild: false,
        assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default
    );

    // A submission inherits the references of the one before, and needs only those that are new.
    private readonly List<MetadataReference> _newReferences = [.. References.Framework];
    private CSharpCompilation? _last;
    private int _count;

    public void AddReferences(IEnumerable<MetadataReference> references) => _newReferences.AddRange(references);

    public Submission Compile(CellPart part)
    {
        _count++;
        var name = $"Submission#{_count}";
        var tree = CSharpSyntaxTree.ParseText(SourceText.From(part.Code, Encoding.UTF8), Script);

        // Later submissions inherit the usings of the first.
        var options = Options.WithScriptClassName(name);
        var compilation = CSharpCompilation.CreateScriptCompilation(
            name,
            tree,
            _newReferences,
            _last is null ? options : options.WithUsings(),
            _last,
            returnType: typeof(object)
        );

        var submission = new Submission(name, part, compilation);
        if (submission.Error is null)
        {
            _last = compilation;
            _newReferences.Clear();
        }

        return submission;
    }
}
