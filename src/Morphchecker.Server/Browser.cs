using System.ComponentModel;
using System.Diagnostics;

namespace Morphchecker.Server;

internal static class Browser
{
    /// <summary>Shows the page in the user's browser. The service goes on without one.</summary>
    public static void Open(Uri service, Action<Message> say)
    {
        // An address that means "every interface" is not one to visit.
        var page = service.Host is "0.0.0.0" or "[::]" ? new UriBuilder(service) { Host = "localhost" }.Uri : service;
        try
        {
            Process.Start(new ProcessStartInfo(page.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            say(new Message("service.no-browser", ("address", page.AbsoluteUri)));
        }
    }
}
