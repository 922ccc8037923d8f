using System.Diagnostics;
using System.Security;

namespace Morphchecker.Tests.Formats;

/// <summary>What LibreOffice shows of a text document: the body, then its notes, frames and header.</summary>
internal sealed record Opened(int Changes, int Comments, string Accepted, string Rejected);

/// <summary>Opens many files in one headless run, with a profile of its own.</summary>
internal static class LibreOffice
{
    // For each file, what it holds with all changes accepted and with all rejected. A text is also saved as PDF or RTF.
    private const string Macro = """
        Function Setting(name, value)
          Dim item As New com.sun.star.beans.PropertyValue
          item.Name = name : item.Value = value : Setting = item
        End Function

        Function Count(items, service)
          Count = 0
          Do While items.hasMoreElements()
            item = items.nextElement()
            If service = "" Then
              Count = Count + 1
            ElseIf item.supportsService(service) Then
              Count = Count + 1
            End If
          Loop
        End Function

        Function Shown(doc)
          all = doc.Text.String
          For i = 0 To doc.Footnotes.Count - 1 : all = all & Chr(10) & doc.Footnotes.getByIndex(i).String : Next
          For i = 0 To doc.TextFrames.Count - 1 : all = all & Chr(10) & doc.TextFrames.getByIndex(i).String : Next
          For i = 0 To doc.DrawPage.Count - 1
            shape = doc.DrawPage.getByIndex(i)
            If shape.supportsService("com.sun.star.drawing.Text") Then all = all & Chr(10) & shape.String
          Next
          page = doc.StyleFamilies.getByName("PageStyles").getByName("Standard")
          If page.HeaderIsOn Then all = all & Chr(10) & page.HeaderText.String
          Shown = all
        End Function

        Function After(url, command)
          doc = StarDesktop.loadComponentFromURL(url, "_blank", 0, Array(Setting("Hidden", True)))
          After = Count(doc.Redlines.createEnumeration(), "") & "|" & Count(doc.TextFields.createEnumeration(), "com.sun.star.text.textfield.Annotation") & "|"
          createUnoService("com.sun.star.frame.DispatchHelper").executeDispatch(doc.CurrentController.Frame, command, "", 0, Array())
          After = After & Shown(doc)
          If InStr(url, "export") > 0 Then
            doc.storeToURL(url & ".pdf", Array(Setting("FilterName", "writer_pdf_Export")))
            doc.storeToURL(url & ".rtf", Array(Setting("FilterName", "Rich Text Format")))
            doc.storeToURL(url & ".docx", Array(Setting("FilterName", "MS Word 2007 XML")))
          End If
          doc.close(True)
        End Function

        Sub Report(url)
          On Error GoTo Failed
          result = After(url, ".uno:AcceptAllTrackedChanges")
          If Left(result, 2) <> "0|" Then result = result & "|" & After(url, ".uno:RejectAllTrackedChanges")
          out = createUnoService("com.sun.star.io.TextOutputStream")
          out.setOutputStream(createUnoService("com.sun.star.ucb.SimpleFileAccess").openFileWrite(url & ".seen"))
          out.writeString(result)
          out.closeOutput()
        Failed:
        End Sub

        Sub Main
          For Each url In createUnoService("com.sun.star.ucb.SimpleFileAccess").getFolderContents(ConvertToURL(Environ("FILES")), False)
            Report(url)
          Next
          StarDesktop.terminate()
        End Sub
        """;

    public static string Program { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "soffice"))
            .FirstOrDefault(File.Exists);

    /// <summary>Under CI it must be there.</summary>
    public static void SkipIfAbsent() =>
        Skip.If(Program is null && Environment.GetEnvironmentVariable("CI") != "true", "LibreOffice is not installed.");

    /// <summary>Opens everything in the subfolder "files". What does not open is missing from the result.</summary>
    public static Dictionary<string, Opened> OpenAll(Folder folder)
    {
        AddProfile(folder);
        string profile = $"-env:UserInstallation={new Uri(folder["profile"]).AbsoluteUri}";
        var start = new ProcessStartInfo(
            Program ?? "soffice",
            [profile, "--headless", "--norestore", "macro:///Standard.Tests.Main"]
        )
        {
            Environment = { ["FILES"] = folder["files"] },
            RedirectStandardError = true,
        };
        using var office = Process.Start(start);
        office.BeginErrorReadLine();
        if (!office.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            office.Kill(entireProcessTree: true);
        }

        return Directory.GetFiles(folder["files"], "*.seen").ToDictionary(Path.GetFileNameWithoutExtension, Read);
    }

    private static Opened Read(string path)
    {
        string[] fields = File.ReadAllText(path).ReplaceLineEndings("\n").Split('|');
        return new Opened(int.Parse(fields[0], null), int.Parse(fields[1], null), fields[2], fields[^1]);
    }

    private static void AddProfile(Folder folder)
    {
        const string Library = "xmlns:library=\"http://openoffice.org/2000/library\"";
        folder.Add(
            "profile/user/registrymodifications.xcu",
            """
            <oor:items xmlns:oor="http://openoffice.org/2001/registry">
            <item oor:path="/org.openoffice.Setup/Office"><prop oor:name="ooSetupInstCompleted"><value>true</value></prop></item>
            </oor:items>
            """
        );
        folder.Add(
            "profile/user/basic/script.xlc",
            $"""<library:libraries {Library}><library:library library:name="Standard" library:link="false"/></library:libraries>"""
        );
        folder.Add(
            "profile/user/basic/Standard/script.xlb",
            $"""<library:library {Library} library:name="Standard"><library:element library:name="Tests"/></library:library>"""
        );
        folder.Add(
            "profile/user/basic/Standard/Tests.xba",
            $"""<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Tests" script:language="StarBasic">{SecurityElement.Escape(Macro)}</script:module>"""
        );
    }
}
