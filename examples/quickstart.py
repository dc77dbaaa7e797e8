import os

from dunlin import Dunlin, models

dunlin = Dunlin(os.environ["DUNLIN_URL"], os.environ["DUNLIN_API_KEY"])
tenant = dunlin.api.list_tenants(external_id="org_8412").data[0].id
if dunlin.check(tenant, "large_model"):  # Paid up, and on a plan with this feature?
    answer = dunlin.spend(tenant, "completion", {"tokens": 1200})  # Billed, if within the limit.
    print(answer.allowed, answer.remaining)
print(dunlin.api.create_portal_link(tenant, models.NewPortalLink()).data.url)  # Self-service.
