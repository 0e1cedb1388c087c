using System;
using System.Linq;
using System.Reflection;

/// <summary>Runs every public static method of every class whose name ends in "Tests".</summary>
internal static class Runner
{
    private static int Main()
    {
        var tests = typeof(Runner).Assembly.GetTypes()
            .Where(type => type.Name.EndsWith("Tests", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .ToArray();
        int passed = tests.Count(Passes);
        string runtime = Type.GetType("Mono.Runtime") != null ? "Mono" : $".NET {Environment.Version}";
        Console.WriteLine($"{runtime}, {8 * IntPtr.Size}-bit: {passed} of {tests.Length} tests pass");
        return passed > 0 && passed == tests.Length ? 0 : 1;
    }

    private static bool Passes(MethodInfo test)
    {
        try
        {
            test.Invoke(null, null);
            return true;
        }
        catch (TargetInvocationException failure)
        {
            Console.Error.WriteLine($"FAIL {test.Name}: {failure.InnerException}");
            return false;
        }
    }
}
