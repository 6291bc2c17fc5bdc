from config.serving import ServingCommand


class Command(ServingCommand):
    help = "Serve this installation on 127.0.0.1."
