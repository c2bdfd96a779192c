using System.Globalization;
using System.IO.Compression;
using System.Reflection;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Loader;

namespace CourseNotebooks.Browser;

/// <summary>Starts .NET in the worker, and fetches on demand any assembly that did not come with it.</summary>
internal static partial class Program
{
    public static void Main()
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        AssemblyLoadContext.Default.Resolving += Fetch;
    }

    private static Assembly? Fetch(AssemblyLoadContext context, AssemblyName wanted)
    {
        if (FetchNow(wanted.Name!) is not { } bytes)
        {
            return null;
        }

        // A host may have expanded the file already.
        Stream image = new MemoryStream(bytes);
        var isCompressed = bytes is [0x1F, 0x8B, ..];
        using var source = isCompressed ? new GZipStream(image, CompressionMode.Decompress) : image;
        using var whole = new MemoryStream();
        source.CopyTo(whole);
        whole.Position = 0;
        return context.LoadFromStream(whole);
    }

    /// <summary>An assembly's file as the site has it; null if it has none.</summary>
    [JSImport("fetchNow", "worker")]
    private static partial byte[]? FetchNow(string name);
}
