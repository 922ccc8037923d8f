using System.CommandLine;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Pipeline;

var dataOption = new Option<string>("--data")
{
    Description = "The folder of training and development data.",
    Recursive = true,
    DefaultValueFactory = _ => "data",
};
var resourcesOption = new Option<string>("--resources")
{
    Description = "The folder that resources are read from and written to.",
    Recursive = true,
    DefaultValueFactory = _ => "resources",
};
var dictionariesOption = new Option<string>("--dictionaries")
{
    Description = "Where npm put az and dictionary-ru.",
    Recursive = true,
    DefaultValueFactory = _ => "tools/dictionaries/node_modules",
};
var root = new RootCommand("Builds, trains and evaluates Morphchecker's resources.")
{
    dataOption,
    resourcesOption,
    dictionariesOption,
};

var dryRunOption = new Option<bool>("--dry-run") { Description = "Only list the steps that are due." };
var touchOption = new Option<bool>("--touch") { Description = "Only record the present files as up to date." };
var buildCommand = new Command("build", "Rebuilds every resource that is out of date.") { dryRunOption, touchOption };
buildCommand.SetAction(call =>
{
    var build = new Build(ToolCommands.All, JobOf(call));
    if (call.GetValue(dryRunOption))
    {
        build.Due().ToList().ForEach(step => Console.WriteLine(step.Name));
    }
    else if (call.GetValue(touchOption))
    {
        build.Touch();
    }
    else
    {
        build.Run();
    }
});
root.Add(buildCommand);

foreach (var tool in ToolCommands.All)
{
    var command = new Command(tool.Name, tool.Description);
    command.SetAction(call => tool.Run(JobOf(call)));
    root.Add(command);
}

Job JobOf(ParseResult call) =>
    new(
        new Resources(Directory.CreateDirectory(call.GetRequiredValue(resourcesOption)).FullName),
        new DataFolder(call.GetRequiredValue(dataOption)),
        call.GetRequiredValue(dictionariesOption)
    );

try
{
    return root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception e) when (e is IOException or InvalidDataException or Morphchecker.MorphcheckerException)
{
    Console.Error.WriteLine(e.Message);
    return 2;
}
