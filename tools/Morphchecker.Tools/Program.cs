using System.CommandLine;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Lexicon;
using Morphchecker.Tools.Morphemes;

var dataOption = new Option<string>("--data") { Description = "The folder of training and development data.", Recursive = true, DefaultValueFactory = _ => "data" };
var resourcesOption = new Option<string>("--resources") { Description = "The folder that resources are read from and written to.", Recursive = true, DefaultValueFactory = _ => "resources" };
var dictionariesOption = new Option<string>("--dictionaries") { Description = "Where npm put az and dictionary-ru.", Recursive = true, DefaultValueFactory = _ => "tools/dictionaries/node_modules" };
var root = new RootCommand("Builds, trains and evaluates Morphchecker's resources. The commands are listed in the order they depend on each other.") { dataOption, resourcesOption, dictionariesOption };

void Add(string name, string description, Action<DataFolder, string> run)
{
    var command = new Command(name, description);
    command.SetAction(call =>
    {
        Environment.SetEnvironmentVariable(ResourceFile.FolderVariable, Directory.CreateDirectory(call.GetRequiredValue(resourcesOption)).FullName);
        run(new DataFolder(call.GetRequiredValue(dataOption)), call.GetRequiredValue(dictionariesOption));
    });
    root.Add(command);
}

Add("lexicon", "Compiles the dictionary and counts word frequencies.", LexiconCompiler.Run);
Add("verify-lexicon", "Checks that no entry of the source dictionary was lost.", (_, dictionaries) => LexiconCompiler.Verify(dictionaries));
Add("segmenter", "Trains the morpheme segmenter.", (data, _) => SegmenterTraining.Run(data));
Add("roots", "Segments the lexicon into the built-in roots and allomorphs.", (_, _) => RootCompiler.Run());
Add("affixes", "Compiles the table of affixes and their grammemes.", AffixCompiler.Run);
Add("evaluate-segmenter", "Scores the segmenter on the development words.", (data, _) => SegmenterTraining.Evaluate(data));
Add("evaluate-roots", "Compares the built-in roots with Kuznetsova's.", (data, _) => RootCompiler.Evaluate(data));

try
{
    return root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception e) when (e is IOException or InvalidDataException or Morphchecker.MorphcheckerException)
{
    Console.Error.WriteLine(e.Message);
    return 2;
}
