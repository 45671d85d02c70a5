using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Heatworth.Words;
using Microsoft.AspNetCore.Http;

namespace Heatworth.Web.Hosting;

/// <summary>Keeps the computer's other users out. A browser shows it once, in the address, and from then on in a cookie.</summary>
internal sealed class Secret(string text)
{
    private const string Key = "secret";
    private const int Digits = 32;

    private static readonly Phrase Refusal = new(
        "This address lacks Heatworth's secret. Start Heatworth again, or open the whole address that its window shows.",
        "W tym adresie brakuje klucza dostępu. Uruchom Heatworth ponownie albo otwórz cały adres widoczny w jego oknie."
    );

    private readonly ConcurrentDictionary<string, bool> usedTickets = new();

    public string Text => text;

    public static Secret New() => new(RandomDigits());

    public Uri AddedTo(Uri address) => new(address, $"/?{Key}={text}");

    /// <summary>An address that works once. It is for the browser's command line, which other users may be able to read.</summary>
    public Uri TicketTo(Uri address) => new(address, $"/?{Key}={Ticket(RandomDigits())}");

    public Task Check(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;

        // A browser sends a cookie to every port, so two servers must name theirs differently.
        var cookie = $"heatworth-{Say.Plain(context.Connection.LocalPort)}";
        var shown = request.Query[Key].ToString();
        if (Same(shown, text) || (shown.Length > Digits && Same(shown, Ticket(shown[..Digits])) && usedTickets.TryAdd(shown, true)))
        {
            context.Response.Cookies.Append(cookie, text, new() { HttpOnly = true, SameSite = SameSiteMode.Strict });
        }
        else if (!Same(request.Cookies[cookie] ?? "", text))
        {
            return Guard.Refuse(context, Refusal);
        }

        // The page keeps its choices in its address, and this is not one to keep.
        request.QueryString = shown.Length == 0 ? request.QueryString : QueryString.Create(request.Query.Where(pair => pair.Key != Key));
        return next(context);
    }

    private static string RandomDigits() => RandomNumberGenerator.GetHexString(Digits, lowercase: true);

    private static bool Same(string one, string other) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(one), Encoding.UTF8.GetBytes(other));

    private string Ticket(string serial) =>
        serial + Convert.ToHexStringLower(HMACSHA256.HashData(Encoding.UTF8.GetBytes(text), Encoding.UTF8.GetBytes(serial)))[..Digits];
}
