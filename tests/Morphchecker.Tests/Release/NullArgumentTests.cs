using System.Reflection;
using Morphchecker.Formats;

namespace Morphchecker.Tests.Release;

public class NullArgumentTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly object[] Samples =
    [
        "слово",
        1,
        (string[])["слово"],
        "слово"u8.ToArray(),
        Stream.Null,
        CancellationToken.None,
        new CopyOptions(),
        new Annotator(),
        Shared.WordChecker,
        Shared.WordChecker.CheckBytes("essay.txt", "слово"u8.ToArray()),
    ];

    [Theory]
    [InlineData(typeof(Checker))]
    [InlineData(typeof(Analyzer))]
    [InlineData(typeof(Annotator))]
    [InlineData(typeof(FileChecks))]
    [InlineData(typeof(CheckedFile))]
    public void A_null_argument_is_named(Type type)
    {
        var parameters = type.GetMethods(Declared).SelectMany(method => method.GetParameters()).Where(IsRequired);

        parameters.Should().NotBeEmpty();
        foreach (var parameter in parameters)
        {
            parameter
                .Invoking(CallWithNull)
                .Should()
                .Throw<ArgumentNullException>("{0} needs it", parameter.Member)
                .WithParameterName(parameter.Name);
        }
    }

    private static bool IsRequired(ParameterInfo parameter) =>
        !parameter.ParameterType.IsValueType
        && new NullabilityInfoContext().Create(parameter).WriteState == NullabilityState.NotNull;

    private static object SampleOf(Type type) => Samples.First(type.IsInstanceOfType);

    private static void CallWithNull(ParameterInfo missing)
    {
        var method = (MethodInfo)missing.Member;
        object[] arguments =
        [
            .. method.GetParameters().Select(one => one == missing ? null : SampleOf(one.ParameterType)),
        ];
        object target = method.IsStatic ? null : SampleOf(method.DeclaringType);
        method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }
}
