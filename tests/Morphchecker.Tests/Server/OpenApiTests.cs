using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using Morphchecker.Server;

namespace Morphchecker.Tests.Server;

public class OpenApiTests
{
    [Fact]
    public async Task The_committed_document_describes_the_routes()
    {
        using var service = new Running(options => options with { AddServices = services => services.AddOpenApi() });
        var document = await service
            .Services.GetRequiredKeyedService<IOpenApiDocumentProvider>("v1")
            .GetOpenApiDocumentAsync();
        (document.Info.Title, document.Info.Version, document.Servers) = ("Morphchecker", Service.Version, []);
        string described = await document.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_1) + "\n";

        string path = Shared.InRepository("src/Morphchecker.Server/openapi.json");
        bool current = await File.ReadAllTextAsync(path) == described;
        if (!current)
        {
            await File.WriteAllTextAsync(path, described);
        }

        current
            .Should()
            .BeTrue("the routes have changed; openapi.json is now rewritten, so read its diff and commit it");
    }
}
