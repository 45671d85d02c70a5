using Heatworth.Words;
using Microsoft.AspNetCore.Http;

namespace Heatworth.Web.Hosting;

/// <summary>
/// Keeps other sites out. A page on the internet can make a browser call this machine, but cannot hide where it calls from.
/// </summary>
internal static class Guard
{
    private static readonly string[] OwnNames = ["127.0.0.1", "localhost", "[::1]"];

    private static readonly Phrase Refusal = new(
        "Heatworth answers only its own page on this computer; open the address that heatworth serve printed.",
        "Heatworth odpowiada tylko własnej stronie na tym komputerze; otwórz adres podany przez heatworth serve."
    );

    public static Task Check(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.XContentTypeOptions = "nosniff";
        if (!OwnNames.Contains(request.Host.Host, StringComparer.OrdinalIgnoreCase) || IsFromElsewhere(request))
        {
            return Refuse(context, Refusal);
        }

        headers.ContentSecurityPolicy =
            $"default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self' ws://{request.Host}; "
                + $"base-uri 'self'; form-action 'none'; frame-ancestors 'none'";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        return next(context);
    }

    public static Task Refuse(HttpContext context, Phrase why) =>
        TypedResults
            .Text($"{why.English}\n{why.Polish}\n", "text/plain; charset=utf-8", statusCode: StatusCodes.Status403Forbidden)
            .ExecuteAsync(context);

    /// <summary>A link from elsewhere may open the first page, which changes nothing and which the other site cannot read.</summary>
    private static bool IsFromElsewhere(HttpRequest request) =>
        (
            request.Headers.Origin.Count > 0
            && !string.Equals(request.Headers.Origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
        )
        || (
            request.Headers["Sec-Fetch-Site"].ToString() is not ("" or "none" or "same-origin")
            && !(request.Path == "/" && request.Headers["Sec-Fetch-Dest"] == "document")
        );
}
