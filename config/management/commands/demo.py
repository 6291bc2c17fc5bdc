from assessments.demo.story import seed
from assessments.models import Cycle
from config.serving import ServingCommand


class Command(ServingCommand):
    help = "Serve simulated figures for fictional states on 127.0.0.1, with one-click sign-in."

    def prepare(self) -> str:
        if not Cycle.objects.exists():
            self.tell("Preparing the demo. This takes about half a minute, once")
            seed(self.tell)
        return "/"

    def tell(self, step: str) -> None:
        self.stdout.write(f"{step}.")
        self.stdout.flush()
