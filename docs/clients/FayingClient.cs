// For .NET Framework 4.8 (with the System.Text.Json package) and for .NET 6 or later.
//
//     var faying = new FayingClient("http://127.0.0.1:8000/", token);
//     JsonElement[] results = await faying.CheckAsync(File.ReadAllText("job.json"), "aisc-360-22-lrfd");
//     bool allPass = results.All(FayingClient.Passes);

using System;
using System.Linq;
using System.Net.Http;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Threading.Tasks;

public sealed class FayingClient
{
    private readonly HttpClient http;

    // Make one, and keep it: it holds the connection open. The URL ends with a slash.
    public FayingClient(string url, string token = null)
    {
        http = new HttpClient { BaseAddress = new Uri(url), Timeout = TimeSpan.FromMinutes(30) };
        if (!string.IsNullOrEmpty(token))
            http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", token);
    }

    // `json` is one connection, or a list.
    public async Task<JsonElement[]> CheckAsync(string json, string ruleset)
    {
        string path = "v1/check?detail=summary&ruleset=" + Uri.EscapeDataString(ruleset);
        using (var body = new StringContent(json, Encoding.UTF8, "application/json"))
        using (var response = await http.PostAsync(path, body).ConfigureAwait(false))
        {
            string text = await response.Content.ReadAsStringAsync().ConfigureAwait(false);
            if (!response.IsSuccessStatusCode)
                throw new HttpRequestException("Faying answered " + (int)response.StatusCode + ": " + text);
            using (var answer = JsonDocument.Parse(text))
                return answer.RootElement.GetProperty("results").Clone().EnumerateArray().ToArray();
        }
    }

    // A bad item of a list has `errors` and no verdict. Neither that nor "incomplete" is a pass.
    public static bool Passes(JsonElement result)
    {
        return result.TryGetProperty("verdict", out JsonElement verdict) && verdict.GetString() == "pass";
    }
}
