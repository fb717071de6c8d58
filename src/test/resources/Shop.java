import com.fasterxml.jackson.databind.DeserializationFeature;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.*;
import org.openapitools.client.model.*;

/** Compiled by GeneratedClientIT, against the client that it generates. The clock stands on 20 March 2025. */
public class Shop {
    private static final String NUMBER = "436770009001";

    public static List<String> story(String address, String token) throws Exception {
        var client = new ApiClient();
        client.updateBaseUri(address);
        client.setRequestInterceptor(request -> request.header("Authorization", "Bearer " + token));
        client.setObjectMapper(client.getObjectMapper().enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));
        var contracts = new ContractsApi(client);
        var lines = new LinesApi(client);
        var control = new CostControlApi(client);
        var billing = new BillingApi(client);
        var seen = new ArrayList<String>();

        var line = contracts.createContract(
                new NewContract().customer("S1").name("Sample Shopper").number(NUMBER).tariff("liwest-go-5g").start("2024-01-01"), "k1");
        var city = contracts.changeContact("S1", new ContactChange().city("Wels"), null).getCity();
        seen.add("created " + line.getSubscriber() + " in " + city);

        var rows = """
                subscriber,start,service,number,seconds,bytes_down
                %1$s,2025-02-10T10:00,call,+4930123456,61,
                %1$s,2025-03-10T10:00,data,,,52428800000
                """.formatted(NUMBER);
        seen.add("accepted " + new FilesApi(client).usage(rows, null, null, null, null, null).getAccepted());
        var charge = lines.charges(NUMBER, "2025-02", null, null).getCharges().getFirst();
        seen.add("\u20ac" + lines.month(NUMBER, "2025-02").getTotal() + ": " + charge.getExplanation().replace('\u00a0', ' '));

        var intent = new Intent().service(Intent.ServiceEnum.DATA).country("CH").session("s").bytes(9_000_000L);
        seen.add("granted " + new NetworkApi(client).authorise(NUMBER, intent).getGranted());

        var offer = lines.standing(NUMBER, null).getOffers().getFirst();
        var order = new BookingOrder().id(offer.getId()).price(offer.getPrice());
        control.book(NUMBER, order, "k2");
        seen.add("booked " + control.book(NUMBER, order, "k2").getTotal() + " twice, and pays " + lines.standing(NUMBER, null).getTotal());
        seen.add("bars " + control.setBar(NUMBER, "roaming", new BarSetting().active(true), null).getBars());
        var limit = control.setLimit(NUMBER, "personal", new LimitSetting().amount("5"), null).getLimits().getLast();
        seen.add(limit.getLimit() + " " + limit.getAmount());
        var credit = new LineCorrection().kind(LineCorrection.KindEnum.CREDIT).amount("1.00").reason("Sorry");
        seen.add("credit " + new CorrectionsApi(client).correctLine(NUMBER, credit, null, null).getEffect());

        contracts.createContract(new NewContract().customer("S1").number("436770009002").tariff("upc-data-lte-20").start("2025-03-01"), null);
        seen.add("changes to " + contracts.changeTariff("436770009002", new TariffOrder().tariff("upc-data-lte-40"), null).getOrderedTariff());
        seen.add("ends " + contracts.endContract(NUMBER, new ContractEnd().lastDay("2025-06-30"), null).getEnd());

        billing.run(new RunRequest().month("2025-02"));
        var invoice = billing.invoices("S1").getFirst();
        var pdf = Files.readAllBytes(billing.pdf(Long.valueOf(invoice.getNumber())).toPath());
        seen.add("invoice " + invoice.getTotal() + ", " + new String(pdf, 0, 4));
        try {
            lines.standing("436770009999", null);
        } catch (ApiException refused) {
            var problem = client.getObjectMapper().readValue(refused.getResponseBody(), Problem.class);
            seen.add(problem.getStatus() + " " + problem.getTitle());
        }
        return seen;
    }
}
